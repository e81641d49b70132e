package io.regmend.ui.steps;

import io.regmend.diagnose.Parting;
import io.regmend.diagnose.UnmetClaim;
import io.regmend.term.Expression;
import io.regmend.trace.Trace;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.DiagnosedExample;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.LinePicture;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Threads;
import io.regmend.ui.steps.Position.At;
import io.regmend.ui.steps.Position.Nowhere;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Where the stepper stands in the selected example. Every new trace opens on its failure, or else on its last step. */
public final class StepsViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Breakpoints breakpoints;
    private final JobLane walker;
    private final JobLane pager;
    private final ObjectProperty<Position> position = new SimpleObjectProperty<>(new Nowhere(""));
    private final IntegerProperty pagesArrived = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private Runnable showParting = () -> {};
    private OptionalInt openingStep = OptionalInt.empty();

    public StepsViewModel(Analysis analysis, Breakpoints breakpoints, Threads threads) {
        this.breakpoints = breakpoints;
        walker = new JobLane(threads);
        pager = new JobLane(threads);
        // An invalidation listener, so that inspecting the same example again also returns to its failure.
        analysis.inspection().subscribe(() -> open(analysis.inspection().getValue()));
        open(analysis.inspection().getValue());
        analysis.reading().subscribe((before, now) -> walker.cancel());
    }

    /** Calls back now, and whenever the trace or the step changes. */
    public Subscription onMove(Runnable moved) {
        return position.subscribe(now -> moved.run());
    }

    /** Calls back when rows that were missing have been written. */
    public Subscription onRows(Runnable arrived) {
        return pagesArrived.subscribe((before, now) -> arrived.run());
    }

    public ObservableValue<Boolean> busy() {
        return walker.busy();
    }

    public ObservableValue<Boolean> hasTrace() {
        return position.map(At.class::isInstance);
    }

    public ObservableValue<Boolean> hasFailure() {
        return position.map(
                now -> now instanceof At at && (at.walk().fails() || at.mark().isPresent()));
    }

    public ObservableValue<Boolean> playing() {
        return playing;
    }

    public ObservableValue<String> caption() {
        return position.map(now -> {
            if (!(now instanceof At at)) {
                return ((Nowhere) now).reason();
            }
            if (at.step() > 0) {
                return WORDS.text(
                        "steps.at",
                        at.walk().placeOf(at.step()) + 1,
                        at.walk().tape().symbolCount());
            }
            int skipped = at.walk().placeOf(1);
            return skipped == 0 ? WORDS.text("steps.atStart") : WORDS.text("steps.after", skipped);
        });
    }

    /** The pattern that the label numbers refer to. */
    public Optional<Expression> expression() {
        return here().map(at -> at.walk().trace().expression());
    }

    /** The trace. Only a worker may ask it for its steps, because deriving is slow and takes a lock. */
    public Optional<Trace> trace() {
        return here().map(at -> at.walk().trace());
    }

    /** The labels of the lookarounds that the stepper is inside. */
    public List<Integer> entered() {
        return here().stream()
                .flatMap(at -> at.entries().stream())
                .map(entry -> entry.check().label())
                .toList();
    }

    /** Where the body of the lookaround that the stepper is inside fails. */
    public List<Integer> innerMismatches() {
        return here().filter(at -> at.entry().isPresent())
                .map(at -> at.walk().mismatches())
                .orElse(List.of());
    }

    /** Whether the pointer means the symbol at a place. */
    public boolean isPointedAt(int place, Pointer pointer) {
        return pointer.text()
                .get()
                .flatMap(part -> here().map(at -> part.contains(at.walk().tape().offsetOf(place))))
                .orElseGet(() -> labelsAt(place).stream().anyMatch(pointer::isAt));
    }

    /** How many symbols have been read. */
    public int step() {
        return here().map(At::step).orElse(0);
    }

    public int lastStep() {
        return here().map(at -> at.walk().lastStep()).orElse(0);
    }

    /** Where on the tape the symbol last read is. */
    public int place() {
        return here().map(at -> at.walk().placeOf(at.step())).orElse(-1);
    }

    public int tapeLength() {
        return here().map(at -> at.walk().tapeLength()).orElse(0);
    }

    public TapeCell cell(int place) {
        return here().orElseThrow().walk().cell(place, step());
    }

    public List<Integer> labelsAt(int place) {
        return here().map(at -> at.walk().labelsAt(place, at.step())).orElse(List.of());
    }

    /** The row of a step. Empty while it is being written; see {@link #onRows}. */
    public Optional<StepRow> row(int step) {
        return here().filter(at -> step <= at.walk().lastStep())
                .flatMap(at -> at.pages().row(step, pager, () -> pagesArrived.set(pagesArrived.get() + 1)));
    }

    /** The labels that took the symbols read so far. */
    public List<Integer> taken() {
        return here().map(at -> at.walk().pathAt(at.step()).takenUpTo(at.step()))
                .orElse(List.of());
    }

    public Optional<WaySoFar> way() {
        return here().map(WaySoFar::of);
    }

    /** The tape as a line that is at most {@code columns} wide. */
    public LinePicture line(int columns, Pointer pointer) {
        return here().map(at -> LineTape.of(
                        at,
                        columns,
                        place -> isPointedAt(place, pointer),
                        breakpoints.stops().getValue().places()))
                .orElse(LinePicture.EMPTY);
    }

    /** The place on the tape of an offset in the text. */
    public int placeAt(int offset) {
        return here().map(at -> Math.max(0, at.walk().tape().placeAt(offset))).orElse(0);
    }

    /** The labels that may take the next symbol. */
    public List<Integer> live() {
        return row(step()).map(StepRow::live).orElse(List.of());
    }

    /** Makes the next trace open on this step. */
    public void openAt(OptionalInt step) {
        openingStep = step;
    }

    public void first() {
        goTo(0);
    }

    public void back() {
        goTo(step() - 1);
    }

    public void forward() {
        goTo(step() + 1);
    }

    public void toFailure() {
        here().ifPresent(at -> {
            goTo(at.failureStep());
            parting(step()).ifPresent(any -> showParting.run());
        });
    }

    /** Sets the action that brings the table of derivatives into view. */
    public void onParting(Runnable show) {
        showParting = show;
    }

    /** How a match leaves the path that would meet its mark. Empty except at the step where that happens. */
    public Optional<Parting> parting(int step) {
        return here().filter(at -> at.failureStep() == step).flatMap(At::mark).flatMap(UnmetClaim.Explained::parting);
    }

    public void last() {
        goTo(lastStep());
    }

    public void goToPlace(int place) {
        here().ifPresent(at -> goTo(at.walk().stepOf(place)));
    }

    /** Goes to the nearest step that exists, and stops playing. */
    public void goTo(int step) {
        playing.set(false);
        move(step);
    }

    public void togglePlay() {
        if (!playing.get() && step() == lastStep()) {
            move(0);
        }
        playing.set(!playing.get() && step() < lastStep());
    }

    /** Plays one step, called by the view's timer. It waits for an unwritten row, which may have a breakpoint. */
    public void tick() {
        row(Math.min(step() + 1, lastStep())).ifPresent(next -> {
            move(step() + 1);
            Breakpoints.Stops stops = breakpoints.stops().getValue();
            playing.set(step() < lastStep() && !stops.places().contains(place()) && !stops.isOnAny(next.reached()));
        });
    }

    ObservableValue<Position> position() {
        return position;
    }

    Optional<At> here() {
        return position.get() instanceof At at ? Optional.of(at) : Optional.empty();
    }

    /** Goes to another trace, or another step, and stops playing. */
    void show(Position next) {
        playing.set(false);
        pager.cancel();
        position.set(next);
    }

    private void showOpened(Position opened) {
        show(opened instanceof At at && openingStep.isPresent() ? at.atStep(openingStep.getAsInt()) : opened);
        openingStep = OptionalInt.empty();
    }

    private void move(int step) {
        here().ifPresent(at -> position.set(at.atStep(step)));
    }

    private void open(Optional<DiagnosedExample> inspection) {
        playing.set(false);
        walker.cancel();
        // If matching was refused, a trace would only be refused too, after as long a wait.
        inspection
                .filter(inspected -> inspected.outcome() != Outcome.UNKNOWN)
                .ifPresentOrElse(
                        inspected -> walker.<Position>run(
                                budget -> At.of(inspected, budget),
                                this::showOpened,
                                reason -> show(new Nowhere(reason.text()))),
                        () -> show(new Nowhere(inspection.isPresent() ? WORDS.text("steps.refused") : "")));
    }
}
