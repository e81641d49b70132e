package io.regmend.ui;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.dimmedWhen;
import static io.regmend.ui.parts.Controls.either;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.AutomatonKind;
import io.regmend.ui.automaton.AutomatonView;
import io.regmend.ui.examples.ExamplesView;
import io.regmend.ui.examples.SuggestView;
import io.regmend.ui.keys.Keymap;
import io.regmend.ui.menus.MenuTargets;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Area;
import io.regmend.ui.parts.Borrowed;
import io.regmend.ui.parts.Panes;
import io.regmend.ui.steps.StepsView;
import io.regmend.ui.steps.Transport;
import io.regmend.ui.wiring.WindowViewModel;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The columns under the pattern: three in the Theory layout, two in Work. At first only the fixes are built. */
final class PanesView {
    private final WindowViewModel model;
    private final Arrangement arrangement;
    private final AreaTracker areas;
    private final Panes columns = styled(new Panes(Orientation.HORIZONTAL), "columns");
    private final StackPane left = new StackPane();
    private final StackPane middle = new StackPane();
    private final FixesColumn right;

    PanesView(WindowViewModel model, Keymap keymap, Node pattern) {
        this.model = model;
        arrangement = model.arrangement();
        areas = new AreaTracker(arrangement, pattern);
        right = new FixesColumn(model, keymap, pattern, areas);
        Appearance appearance = model.appearance();
        ObservableValue<Boolean> theory = arrangement.is(Arrangement.Kind.THEORY);
        columns.addSide(
                areas.track(Area.EXAMPLES, left),
                appearance.examplesWidth,
                both(theory, arrangement.shows(Area.EXAMPLES)));
        columns.addMain(
                middle,
                either(
                        arrangement.shows(Area.STEPS),
                        theory.flatMap(on -> arrangement.shows(on ? Area.AUTOMATON : Area.EXAMPLES))));
        columns.addSide(
                right, appearance.fixesWidth, either(arrangement.shows(Area.FIXES), arrangement.shows(Area.PANELS)));
        model.analysis()
                .broken()
                .subscribe(broken -> columns.pseudoClassStateChanged(PseudoClass.getPseudoClass("broken"), broken));
    }

    Node node() {
        return columns;
    }

    /** Builds the layout that is shown. The other is built when it is first chosen. */
    MenuTargets complete(Scene scene) {
        ObservableValue<Boolean> theory = arrangement.is(Arrangement.Kind.THEORY);
        SuggestView suggest = new SuggestView(model.suggest());
        ExamplesView examples = new ExamplesView(model.examples(), model.marks(), suggest);
        AutomatonView automaton =
                new AutomatonView(model.automaton(), model.pointer(), model.appearance().dark, not(theory));
        left.getChildren().add(new Borrowed(theory, () -> examples));
        WorkPanes work = new WorkPanes(model, scene, areas, suggest);
        Map<Arrangement.Kind, Node> built = new EnumMap<>(Arrangement.Kind.class);
        arrangement
                .kind()
                .subscribe(now -> middle.getChildren()
                        .setAll(built.computeIfAbsent(
                                now,
                                kind -> kind == Arrangement.Kind.WORK
                                        ? work.build(examples, automaton)
                                        : dimmedWhen(
                                                model.analysis().broken(),
                                                theoryPanes(new Borrowed(theory, () -> automaton))))));
        Transport.keepTime(model.steps());
        return new MenuTargets(
                examples,
                suggest,
                automaton,
                right.complete(),
                work::goToText,
                work::goToReplacement,
                areas::toggleAlone);
    }

    /** The middle of the Theory layout: the steps above the automaton. */
    private Panes theoryPanes(Region automaton) {
        Appearance appearance = model.appearance();
        Panes panes = new Panes(Orientation.VERTICAL);
        ObservableValue<Boolean> needless =
                both(arrangement.shows(Area.AUTOMATON), model.examples().areNone());
        ObservableValue<Boolean> crowded = either(appearance.examples, either(appearance.fixes, appearance.panels));
        // Hide the table of derivatives if it would squeeze the automaton, or if that is a drawn one, which has none.
        ObservableValue<Boolean> brief = both(
                arrangement.shows(Area.AUTOMATON),
                either(
                        both(model.presentation().presenting(), crowded),
                        model.automaton().kind().map(AutomatonKind.DRAWN::equals)));
        panes.addMain(
                areas.track(
                        Area.STEPS,
                        new StepsView(
                                model.steps(), model.jumps(), model.breakpoints(), model.pointer(), needless, brief)),
                arrangement.shows(Area.STEPS));
        panes.addSide(
                areas.track(Area.AUTOMATON, automaton), appearance.automatonHeight, arrangement.shows(Area.AUTOMATON));
        panes.setMinHeight(0);
        Stream.of(needless, brief).forEach(cause -> cause.subscribe((before, now) -> panes.rearrange()));
        // A projector's screen is too low to stack the two panes, so they go side by side.
        both(model.presentation().presenting(), not(either(crowded, brief))).subscribe(panes::setSideBySide);
        return panes;
    }
}
