package io.regmend.ui.steps;

import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Inspection;
import io.regmend.ui.model.Lane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Where the stepper stands in the selected example. Every new trace opens on its last step, where any failure is. */
public final class StepsViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Lane walker;
    private final Lane pager;
    private final ObjectProperty<Position> position = new SimpleObjectProperty<>(new Nowhere(""));
    private final IntegerProperty pagesArrived = new SimpleIntegerProperty();
    private final BooleanProperty playing = new SimpleBooleanProperty();

    /** The trace and the step change together, so that no one sees a step that the trace lacks. */
    private sealed interface Position {}

    private record Nowhere(String reason) implements Position {}

    private record At(Walk walk, StepPages pages, int step) implements Position {}

    public StepsViewModel(Analysis analysis, Threads threads) {
        walker = new Lane(threads);
        pager = new Lane(threads);
        // Not a change listener: the same example inspected again also returns to its failure.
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
        return position.map(now -> now instanceof At at && at.walk().fails());
    }

    public ObservableValue<Boolean> playing() {
        return playing;
    }

    public ObservableValue<String> caption() {
        return position.map(now -> {
            if (!(now instanceof At at)) {
                return ((Nowhere) now).reason();
            }
            return at.step() == 0
                    ? WORDS.text("steps.atStart")
                    : WORDS.text("steps.at", place() + 1, at.walk().symbolCount());
        });
    }

    /** The pattern that the label numbers refer to. */
    public Optional<Expression> expression() {
        return here().map(at -> at.walk().trace().expression());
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

    /** Empty while the row is being written; see {@link #onRows}. */
    public Optional<StepRow> row(int step) {
        return here().filter(at -> step <= at.walk().lastStep())
                .flatMap(at -> at.pages().row(step, pager, () -> pagesArrived.set(pagesArrived.get() + 1)));
    }

    /** The labels that took the symbols read so far. */
    public List<Integer> taken() {
        return here().map(at -> at.walk().takenUpTo(at.step())).orElse(List.of());
    }

    /** The labels that may take the next symbol. */
    public List<Integer> live() {
        return row(step()).map(StepRow::live).orElse(List.of());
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

    /** A failure is always in the last step, so this goes to it too. */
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

    /** One beat of playing. The view keeps the time. */
    public void tick() {
        move(step() + 1);
        playing.set(step() < lastStep());
    }

    private void move(int step) {
        here().ifPresent(at -> position.set(new At(at.walk(), at.pages(), Math.max(0, Math.min(step, lastStep())))));
    }

    private Optional<At> here() {
        return position.get() instanceof At at ? Optional.of(at) : Optional.empty();
    }

    private void open(Optional<Inspection> inspection) {
        playing.set(false);
        walker.cancel();
        inspection.ifPresentOrElse(
                inspected -> walker.run(
                        budget -> lastStepOf(inspected, budget),
                        this::show,
                        reason -> show(new Nowhere(reason.text()))),
                () -> show(new Nowhere("")));
    }

    private static Position lastStepOf(Inspection inspection, Budget budget) {
        Walk walk = new Walk(inspection, budget);
        return new At(walk, new StepPages(walk.trace(), budget), walk.lastStep());
    }

    private void show(Position next) {
        pager.cancel();
        position.set(next);
    }
}
