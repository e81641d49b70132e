package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.AutomatonRun;
import io.regmend.automata.Tones;
import io.regmend.construction.Method;
import io.regmend.construction.Plan;
import io.regmend.layout.Point;
import io.regmend.limits.Budget;
import io.regmend.trace.Trace;
import io.regmend.ui.construction.ConstructionViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.Threads;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Which automaton is shown, and where the stepper stands in it. Building the automaton, following the stepper and
 * laying out each have their own {@link JobLane}. None of them works while the pane is hidden.
 */
public final class AutomatonViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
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
    private final BooleanProperty priorities = new SimpleBooleanProperty();

    /** The NFA that was last chosen, from which the constructions start. */
    private AutomatonKind origin = AutomatonKind.THOMPSON;

    private final BooleanProperty asTable = new SimpleBooleanProperty();
    private Optional<BuildResult.Ready> built = Optional.empty();
    private Optional<Following> following = Optional.empty();

    /** A run of the automaton on a trace. It is kept from step to step, because a run remembers where it has been. */
    private record Following(Trace trace, AutomatonRun run) {}

    public AutomatonViewModel(
            Editor editor,
            Analysis analysis,
            StepsViewModel steps,
            Arrangement arrangement,
            ObservableValue<Boolean> predicting,
            FileJobs fileJobs) {
        this.editor = editor;
        Threads threads = fileJobs.threads();
        this.analysis = analysis;
        this.steps = steps;
        this.arrangement = arrangement;
        visible = arrangement.showsAutomaton();
        builder = new JobLane(threads);
        follower = new JobLane(threads);
        drawing = new LiveDrawing(threads);
        busy = builder.busy().or(drawing.busy());
        construction = new ConstructionViewModel(editor, analysis, arrangement.building(), predicting, threads);
        export = new ExportViewModel(
                construction
                        .isOpen()
                        .flatMap(open -> open ? construction.shown().map(AutomatonContent::of) : drawing.shown()),
                analysis::expression,
                construction::construction,
                fileJobs);
        editor.state().map(state -> state.document().automaton()).subscribe(opened -> {
            if (opened.isPresent() || kind.get() == AutomatonKind.DRAWN || origin == AutomatonKind.DRAWN) {
                origin = opened.isPresent() ? AutomatonKind.DRAWN : AutomatonKind.THOMPSON;
                kind.set(opened.isPresent() ? AutomatonKind.DRAWN : AutomatonKind.FRAGMENTS);
                build();
            }
        });
        Stream.of(analysis.reading(), visible, kind, trap, priorities)
                .forEach(input -> input.subscribe((before, now) -> build()));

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

    /** Whether the edges of a fragment NFA also show priorities. It applies only if they show symbols. */
    public BooleanProperty priorities() {
        return priorities;
    }

    public ObservableValue<Boolean> offersPriorities() {
        return shown().map(now -> now.automaton()
                .filter(nfa -> nfa.kind() == AutomatonKind.FRAGMENTS && nfa.hasSymbolsOnEdges())
                .isPresent());
    }

    /** Whether to offer the trap switch. A DFA made from a drawn automaton is shown as its construction leaves it. */
    public ObservableValue<Boolean> offersTrap() {
        return kind.flatMap(now -> editor.state()
                .map(state -> now.isDeterministic()
                        && state.document().drawnAsPattern().isEmpty()));
    }

    /**
     * The kinds to choose from. The drawn kind needs a JFLAP automaton. If the pattern was only made from such an
     * automaton, its own NFAs are of no interest, and are left out.
     */
    public ObservableValue<List<AutomatonKind>> offered() {
        return kind.flatMap(now -> editor.state()
                .map(state -> Stream.concat(Stream.of(AutomatonKind.DRAWN), AutomatonKind.ofPatterns().stream())
                        .filter(some -> some == now
                                || (some == AutomatonKind.DRAWN
                                        ? state.document().automaton().isPresent()
                                        : some.isDeterministic()
                                                || state.document()
                                                        .drawnAsPattern()
                                                        .isEmpty()))
                        .toList()));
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

    /** The size in words, such as "11 states". Empty while no automaton is visible. */
    public ObservableValue<String> size() {
        return visible.flatMap(on -> shown().map(now -> now.automaton()
                .filter(automaton -> on)
                .map(automaton -> automaton.states().size())
                .map(states -> WORDS.text(states == 1 ? "status.state" : "status.states", states))
                .orElse("")));
    }

    /** What a reader must know to read the drawing or the table correctly. */
    public ObservableValue<Sentence> notes() {
        return asTable.flatMap(table -> shown().flatMap(now -> editor.state()
                .map(state -> now.notes(table, state.document().drawnAsPattern().isPresent()))));
    }

    public void setKind(AutomatonKind next) {
        construction.close();
        origin = next.isDeterministic() ? origin : next;
        kind.set(next);
        arrangement.showAutomaton();
    }

    /**
     * Opens or closes the construction of the automaton in view. If it has none, opens the first that starts from it.
     */
    public void toggleConstruction() {
        if (construction.isOpen().getValue()) {
            construction.close();
        } else {
            origin = kind.get().isDeterministic() ? origin : kind.get();
            boolean deterministic = shown().getValue()
                    .automaton()
                    .filter(Automaton::isDeterministic)
                    .isPresent();
            construct(
                    switch (kind.get()) {
                        case THOMPSON, FRAGMENTS -> Method.NFA;
                        case DERIVATIVES, DFA -> Method.SUBSETS;
                        case MINIMAL -> Method.MINIMISATION;
                        case DRAWN -> deterministic ? Method.MINIMISATION : Method.SUBSETS;
                    });
        }
    }

    public void construct(Method method) {
        arrangement.showAutomaton();
        construction.open(Plan.of(method, origin));
    }

    /** Whether the automaton has the whole window. */
    public ObservableValue<Boolean> isEnlarged() {
        return arrangement.alone().map(Optional::isPresent);
    }

    public void toggleEnlarged() {
        arrangement.toggleAlone(arrangement.ofAutomaton());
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
            boolean ranked = priorities.get();
            Document document = editor.document();
            builder.run(
                    budget -> BuildResult.of(valid.expression(), document, chosen, complete, ranked, budget),
                    this::show,
                    drawing::refuse);
        } else if (shown().getValue()
                .automaton()
                .filter(old -> old.kind() != kind.get())
                .isPresent()) {
            // The last picture stays while the pattern has an error, unless the user has chosen another kind.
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
