package io.regmend.ui.automaton;

import io.regmend.automata.AutomatonKind;
import io.regmend.automata.AutomatonRun;
import io.regmend.derive.Trace;
import io.regmend.layout.Point;
import io.regmend.limits.Budget;
import io.regmend.ui.figure.Tones;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Chores;
import io.regmend.ui.model.Lane;
import io.regmend.ui.model.Reading;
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
    private final BooleanProperty visible;
    private final ConstructionViewModel construction;
    private final ExportViewModel export;
    private final Lane builder;
    private final Lane follower;
    private final Draughtsman draughtsman;
    private final ObservableValue<Boolean> busy;
    private final ObjectProperty<AutomatonKind> kind = new SimpleObjectProperty<>(AutomatonKind.FRAGMENTS);
    private final BooleanProperty trap = new SimpleBooleanProperty();
    private final BooleanProperty asTable = new SimpleBooleanProperty();
    private Optional<Built.Ready> built = Optional.empty();
    private Optional<Following> following = Optional.empty();

    /** Kept from step to step, because a run remembers where it has been. */
    private record Following(Trace trace, AutomatonRun run) {}

    public AutomatonViewModel(Analysis analysis, StepsViewModel steps, BooleanProperty visible, Chores chores) {
        Threads threads = chores.threads();
        this.analysis = analysis;
        this.steps = steps;
        this.visible = visible;
        builder = new Lane(threads);
        follower = new Lane(threads);
        draughtsman = new Draughtsman(threads);
        busy = builder.busy().or(draughtsman.busy());
        construction = new ConstructionViewModel(analysis, threads);
        export = new ExportViewModel(draughtsman.shown(), analysis::expression, chores);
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

    public ObservableValue<Shown> shown() {
        return draughtsman.shown();
    }

    public ObservableValue<Tones> tones() {
        return draughtsman.tones();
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
        visible.set(true);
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
        draughtsman.move(state, to);
    }

    private void build() {
        built = Optional.empty();
        following = Optional.empty();
        builder.cancel();
        follower.cancel();
        draughtsman.cancel();
        if (!visible.get()) {
            construction.close();
        } else if (analysis.reading().getValue() instanceof Reading.Valid valid) {
            AutomatonKind chosen = kind.get();
            boolean complete = trap.get();
            builder.run(
                    budget -> Built.of(valid.expression(), chosen, complete, budget), this::show, draughtsman::refuse);
        } else if (shown().getValue()
                .automaton()
                .filter(old -> old.kind() != kind.get())
                .isPresent()) {
            // The last picture outlasts an error in the pattern, but not under the name of another kind.
            draughtsman.refuse(WORDS.sentence("status.broken"));
        }
    }

    private void show(Built result) {
        if (result instanceof Built.Ready ready) {
            built = Optional.of(ready);
            follow();
        } else if (result instanceof Built.Refused refused) {
            draughtsman.refuse(refused.reason());
        }
    }

    private void follow() {
        built.ifPresent(ready -> follower.run(
                tonesIn(ready),
                tones -> draughtsman.show(ready.table(), tones),
                reason -> draughtsman.show(ready.table(), Tones.NONE)));
    }

    private Function<Budget, Tones> tonesIn(Built.Ready ready) {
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
        return budget -> Toner.ofRun(ready.automaton(), now.run(), step, budget);
    }
}
