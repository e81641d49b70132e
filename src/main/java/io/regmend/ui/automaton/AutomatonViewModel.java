package io.regmend.ui.automaton;

import io.regmend.automata.AutomatonKind;
import io.regmend.automata.AutomatonRun;
import io.regmend.layout.Point;
import io.regmend.limits.Budget;
import io.regmend.trace.Trace;
import io.regmend.ui.figure.Tones;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Threads;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Which automaton is shown, and where the stepper or the construction stands in it. Building, following and laying out
 * each have a lane, and none of them works while the pane is hidden.
 */
public final class AutomatonViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Analysis analysis;
    private final StepsViewModel steps;
    private final Arrangement arrangement;
    private final ObservableValue<Boolean> visible;
    private final ConstructionViewModel construction;
    private final ExportViewModel export;
    private final JobLane builder;
    private final JobLane follower;
    private final LiveDrawing drawing;
    private final ObservableValue<Boolean> busy;
    private final ObjectProperty<AutomatonKind> kind = new SimpleObjectProperty<>(AutomatonKind.FRAGMENTS);
    private final BooleanProperty trap = new SimpleBooleanProperty();
    private final BooleanProperty asTable = new SimpleBooleanProperty();
    private Optional<BuildResult.Ready> built = Optional.empty();
    private Optional<Following> following = Optional.empty();

    /** Kept from step to step, because a run remembers where it has been. */
    private record Following(Trace trace, AutomatonRun run) {}

    public AutomatonViewModel(Analysis analysis, StepsViewModel steps, Arrangement arrangement, FileJobs fileJobs) {
        Threads threads = fileJobs.threads();
        this.analysis = analysis;
        this.steps = steps;
        this.arrangement = arrangement;
        visible = arrangement.showsAutomaton();
        builder = new JobLane(threads);
        follower = new JobLane(threads);
        drawing = new LiveDrawing(threads);
        busy = builder.busy().or(drawing.busy());
        construction = new ConstructionViewModel(analysis, threads);
        export = new ExportViewModel(drawing.shown(), analysis::expression, fileJobs);
        Stream.of(analysis.reading(), visible, kind, trap).forEach(input -> input.subscribe((before, now) -> build()));
        construction.onMove(this::follow);
        steps.onMove(this::follow);
        build();
    }

    public ConstructionViewModel construction() {
        return construction;
    }

    public ExportViewModel export() {
        return export;
    }

    public ObservableValue<AutomatonKind> kind() {
        return kind;
    }

    /** Whether a DFA is completed with its trap state. */
    public BooleanProperty trap() {
        return trap;
    }

    public BooleanProperty asTable() {
        return asTable;
    }

    public ObservableValue<AutomatonContent> shown() {
        return drawing.shown();
    }

    public ObservableValue<Tones> tones() {
        return drawing.tones();
    }

    public ObservableValue<Boolean> busy() {
        return busy;
    }

    /** Such as "11 states"; empty while no automaton is in sight. */
    public ObservableValue<String> size() {
        return visible.flatMap(on -> shown().map(now -> now.automaton()
                .filter(automaton -> on)
                .map(automaton -> automaton.states().size())
                .map(states -> WORDS.text(states == 1 ? "status.state" : "status.states", states))
                .orElse("")));
    }

    /** What a reader must know to take the drawing or the table rightly. */
    public ObservableValue<Sentence> notes() {
        return asTable.flatMap(table -> shown().map(now -> now.notes(table)));
    }

    public void setKind(AutomatonKind next) {
        if (next != AutomatonKind.FRAGMENTS) {
            construction.close();
        }
        kind.set(next);
        arrangement.showAutomaton();
    }

    /** The construction is that of the fragment NFA, and is watched in the drawing. */
    public void toggleConstruction() {
        if (construction.isOpen().getValue()) {
            construction.close();
        } else {
            setKind(AutomatonKind.FRAGMENTS);
            asTable.set(false);
            construction.open();
        }
    }

    public void move(int state, Point to) {
        drawing.move(state, to);
    }

    private void build() {
        built = Optional.empty();
        following = Optional.empty();
        builder.cancel();
        follower.cancel();
        drawing.cancel();
        if (!visible.getValue()) {
            construction.close();
        } else if (analysis.reading().getValue() instanceof ParseResult.Valid valid) {
            AutomatonKind chosen = kind.get();
            boolean complete = trap.get();
            builder.run(
                    budget -> BuildResult.of(valid.expression(), chosen, complete, budget),
                    this::show,
                    drawing::refuse);
        } else if (shown().getValue()
                .automaton()
                .filter(old -> old.kind() != kind.get())
                .isPresent()) {
            // The last picture outlasts an error in the pattern, but not under the name of another kind.
            drawing.refuse(WORDS.sentence("status.broken"));
        }
    }

    private void show(BuildResult result) {
        if (result instanceof BuildResult.Ready ready) {
            built = Optional.of(ready);
            follow();
        } else if (result instanceof BuildResult.Refused refused) {
            drawing.refuse(refused.reason());
        }
    }

    private void follow() {
        built.ifPresent(ready -> follower.run(
                tonesIn(ready),
                tones -> drawing.show(ready.table(), tones),
                reason -> drawing.show(ready.table(), Tones.NONE)));
    }

    private Function<Budget, Tones> tonesIn(BuildResult.Ready ready) {
        if (construction.isOpen().getValue()) {
            return construction.tonesIn(ready.expression());
        }
        // The body of a lookaround is no part of the automaton.
        Optional<Trace> trace = steps.trace()
                .filter(now -> now.expression().equals(ready.expression())
                        && steps.entered().isEmpty());
        if (trace.isEmpty()) {
            return budget -> Tones.NONE;
        }
        Following now = following
                .filter(old -> old.trace().equals(trace.get()))
                .orElseGet(() -> new Following(trace.get(), new AutomatonRun(ready.automaton(), trace.get())));
        following = Optional.of(now);
        int step = steps.step();
        return budget -> StepTones.ofRun(ready.automaton(), now.run(), step, budget);
    }
}
