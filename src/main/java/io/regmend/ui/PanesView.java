package io.regmend.ui;

import static io.regmend.ui.parts.Controls.dimmedWhen;
import static io.regmend.ui.parts.Controls.shownWhen;

import io.regmend.ui.automaton.AutomatonView;
import io.regmend.ui.classroom.HintsView;
import io.regmend.ui.examples.ExamplesView;
import io.regmend.ui.explain.ExplainView;
import io.regmend.ui.fixes.FixesView;
import io.regmend.ui.groups.GroupsView;
import io.regmend.ui.keys.Keymap;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.normalform.NormalFormView;
import io.regmend.ui.panels.Panel;
import io.regmend.ui.panels.PanelsView;
import io.regmend.ui.parts.OnDemand;
import io.regmend.ui.parts.Panes;
import io.regmend.ui.prefixes.PrefixesView;
import io.regmend.ui.steps.StepsView;
import io.regmend.ui.wiring.WindowViewModel;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The three columns under the pattern. At first only the fixes are in them. */
final class PanesView {
    private final WindowViewModel model;
    private final Panes columns = new Panes(Orientation.HORIZONTAL);
    private final StackPane left = new StackPane();
    private final StackPane middle = new StackPane();
    private final StackPane underFixes = new StackPane();

    /** The panes that come later, and that menus act on. */
    record Others(ExamplesView examples, AutomatonView automaton, PanelsView panels) {}

    PanesView(WindowViewModel model, Keymap keymap, Node pattern) {
        this.model = model;
        Appearance appearance = model.appearance();
        ObservableValue<Boolean> broken = model.analysis().broken();
        ObservableValue<Boolean> inExercise = model.classroom().lesson().inExercise();
        FixesView fixes = new FixesView(model.fixes(), model.pointer(), keymap);
        Node hints = OnDemand.of(
                inExercise,
                () -> shownWhen(inExercise, new HintsView(model.classroom().hints(), model.pointer())));
        Panes right = new Panes(Orientation.VERTICAL);
        right.addMain(new StackPane(shownWhen(inExercise.map(on -> !on), fixes), hints), appearance.fixes);
        right.addSide(
                dimmedWhen(broken, underFixes),
                appearance.panelsHeight,
                inExercise.flatMap(on -> appearance.panels.map(shown -> shown && !on)));
        columns.addSide(dimmedWhen(broken, left), appearance.examplesWidth, appearance.examples);
        columns.addMain(dimmedWhen(broken, middle), appearance.steps.or(appearance.automaton));
        columns.addSide(right, appearance.fixesWidth, appearance.fixes.or(appearance.panels));
        // The card that was clicked is about to go, and the focus would fall on whatever comes after it.
        model.pattern().text().subscribe((before, now) -> {
            if (fixes.isFocusWithin()) {
                pattern.requestFocus();
            }
        });
    }

    Node node() {
        return columns;
    }

    Others complete() {
        Appearance appearance = model.appearance();
        Others others = new Others(
                new ExamplesView(model.examples(), model.suggest(), model.pointer()),
                new AutomatonView(model.automaton(), model.pointer(), appearance.dark),
                new PanelsView(panels(model), appearance.panels, appearance.fixes));
        left.getChildren().add(others.examples);
        middle.getChildren().add(middle(model, others.automaton));
        underFixes.getChildren().add(others.panels);
        return others;
    }

    /** The steps over the automaton. The construction reads no text, so it gets the room of both. */
    private static Panes middle(WindowViewModel model, AutomatonView automaton) {
        Appearance appearance = model.appearance();
        Panes middle = new Panes(Orientation.VERTICAL);
        middle.addMain(
                new StepsView(model.steps(), model.jumps(), model.breakpoints(), model.pointer()),
                model.automaton()
                        .construction()
                        .isOpen()
                        .flatMap(building -> appearance.steps.map(on -> on && !building)));
        middle.addSide(automaton, appearance.automatonHeight, appearance.automaton);
        middle.setMinHeight(0);
        // A projector's screen is too low for one over the other.
        Runnable turn =
                () -> middle.setSideBySide(model.presentation().presenting().getValue()
                        && Stream.of(appearance.examples, appearance.fixes, appearance.panels)
                                .noneMatch(BooleanProperty::get));
        Stream.of(model.presentation().presenting(), appearance.examples, appearance.fixes, appearance.panels)
                .forEach(cause -> cause.subscribe((before, now) -> turn.run()));
        return middle;
    }

    /** The tabs under the fixes. Each gets its item in the View menu from here. */
    private static List<Panel> panels(WindowViewModel model) {
        return List.of(
                new Panel(
                        "explain",
                        visible -> new ExplainView(model.explain(), model.pitfalls(), model.pointer(), visible)),
                new Panel("prefixes", visible -> new PrefixesView(model.prefixes(), model.pointer(), visible)),
                new Panel("normalForm", visible -> new NormalFormView(model.normalForm(), model.pointer(), visible)),
                new Panel("groups", visible -> new GroupsView(model.groups(), model.pointer(), visible)));
    }
}
