package io.regmend.ui.lesson;

import io.regmend.automata.AutomatonKind;
import io.regmend.classroom.lesson.Sight;
import io.regmend.construction.Method;
import io.regmend.repair.search.Strategy;
import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.fixes.FixesViewModel;
import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Area;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.workspace.Document;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Opens the pane and the step that a page speaks of. */
public final class Stagehand {
    private final Editor editor;
    private final Analysis analysis;
    private final Arrangement arrangement;
    private final StepsViewModel steps;
    private final AutomatonViewModel automaton;
    private final FixesViewModel fixes;
    /** What is waiting to be shown. A step can be shown only once the pattern has been parsed. */
    private Optional<Sight> pending = Optional.empty();

    public Stagehand(
            Editor editor,
            Analysis analysis,
            Arrangement arrangement,
            StepsViewModel steps,
            AutomatonViewModel automaton,
            FixesViewModel fixes) {
        this.editor = editor;
        this.analysis = analysis;
        this.arrangement = arrangement;
        this.steps = steps;
        this.automaton = automaton;
        this.fixes = fixes;
        analysis.reading().subscribe((before, now) -> finish());
    }

    void showExercise() {
        pending = Optional.empty();
        analysis.setAwaiting(true);
        fixes.setWithheld(true);
        arrangement.set(Arrangement.Kind.THEORY);
        arrangement.suit(editor.document(), true);
        arrangement.stage(Arrangement.Use.EXERCISE, Set.of(Area.EXAMPLES, Area.STEPS));
    }

    void show(Sight sight) {
        Sight.Pane pane = sight.pane();
        analysis.setAwaiting(true);
        fixes.setWithheld(false);
        fixes.setStrategy(pane == Sight.Pane.CLASSIC ? Strategy.CLASSIC : Strategy.BEST);
        arrangement.set(pane == Sight.Pane.TEXT ? Arrangement.Kind.WORK : Arrangement.Kind.THEORY);
        arrangement.stage(Arrangement.Use.READING, areas(pane));
        switch (pane) {
            case EXPLAIN, PREFIXES, GROUPS -> arrangement.showPanel(pane.id());
            case NORMAL_FORM -> arrangement.showPanel("normalForm");
            case TEXT -> arrangement.show(Arrangement.Upper.TEXT);
            default -> kindOf(pane).ifPresent(automaton::setKind);
        }
        Document document = editor.document();
        sight.selected()
                .flatMap(text -> Stream.of(Side.values())
                        .filter(side -> side.of(document).contains(text))
                        .findFirst()
                        .map(side -> new ExampleSlot(side, side.of(document).indexOf(text))))
                .ifPresent(editor::select);
        pending = Optional.of(sight);
        finish();
    }

    /** Restores the window as the user had it. */
    void clear() {
        pending = Optional.empty();
        steps.openAt(OptionalInt.empty());
        analysis.setAwaiting(false);
        fixes.setWithheld(false);
        fixes.setStrategy(Strategy.BEST);
        arrangement.unstage();
    }

    private void finish() {
        Optional<Sight> due = pending.filter(any -> analysis.expression().isPresent());
        due.ifPresent(sight -> {
            pending = Optional.empty();
            Optional<Method> method = methodOf(sight.pane());
            method.ifPresent(chosen -> {
                automaton.construct(chosen);
                automaton.construction().show(Math.max(0, sight.step().orElse(1) - 1));
            });
            steps.openAt(method.isPresent() ? OptionalInt.empty() : sight.step());
            analysis.inspectAgain();
        });
    }

    private Set<Area> areas(Sight.Pane pane) {
        return switch (pane) {
            case STEPS -> Set.of(Area.EXAMPLES, Area.STEPS);
            case FIXES, CLASSIC -> Set.of(Area.STEPS, Area.FIXES);
            case EXPLAIN, PREFIXES, NORMAL_FORM, GROUPS -> Set.of(Area.STEPS, Area.PANELS);
            case TEXT -> Set.of(Area.EXAMPLES, Area.FIXES);
            default -> Set.of(Area.STEPS, Area.AUTOMATON);
        };
    }

    /** The automaton that a pane shows. A construction starts from the ε-NFA, unless it builds the fragments. */
    private static Optional<AutomatonKind> kindOf(Sight.Pane pane) {
        return switch (pane) {
            case THOMPSON, BUILD_THOMPSON, SUBSETS, MINIMISE, ELIMINATE -> Optional.of(AutomatonKind.THOMPSON);
            case FRAGMENTS, BUILD_FRAGMENTS -> Optional.of(AutomatonKind.FRAGMENTS);
            case DERIVATIVES -> Optional.of(AutomatonKind.DERIVATIVES);
            case DFA -> Optional.of(AutomatonKind.DFA);
            case MINIMAL -> Optional.of(AutomatonKind.MINIMAL);
            default -> Optional.empty();
        };
    }

    private static Optional<Method> methodOf(Sight.Pane pane) {
        return switch (pane) {
            case BUILD_THOMPSON, BUILD_FRAGMENTS -> Optional.of(Method.NFA);
            case SUBSETS -> Optional.of(Method.SUBSETS);
            case MINIMISE -> Optional.of(Method.MINIMISATION);
            case ELIMINATE -> Optional.of(Method.ELIMINATION);
            default -> Optional.empty();
        };
    }
}
