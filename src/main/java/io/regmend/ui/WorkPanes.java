package io.regmend.ui;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.automaton.AutomatonView;
import io.regmend.ui.examples.ExamplesView;
import io.regmend.ui.examples.FilterView;
import io.regmend.ui.examples.SuggestView;
import io.regmend.ui.matches.MatchesView;
import io.regmend.ui.menus.CopyMenu;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Area;
import io.regmend.ui.model.Arrangement.Lower;
import io.regmend.ui.model.Arrangement.Upper;
import io.regmend.ui.parts.Borrowed;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.OnDemand;
import io.regmend.ui.parts.Panes;
import io.regmend.ui.parts.Segments;
import io.regmend.ui.railroad.DiagramExports;
import io.regmend.ui.railroad.DiagramView;
import io.regmend.ui.replace.ReplaceView;
import io.regmend.ui.steps.LineTapeView;
import io.regmend.ui.steps.StepTableView;
import io.regmend.ui.steps.StepsHeader;
import io.regmend.ui.steps.StepsViewModel;
import io.regmend.ui.steps.Transport;
import io.regmend.ui.text.TextView;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.words.Messages;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/**
 * The middle of the Work layout: the examples or the text, over the stepper and the results. A tab is built when it is
 * first shown.
 */
final class WorkPanes {
    private static final Messages WORDS = Messages.of("work");
    private static final double LEAST_UPPER = 130;
    private static final double LEAST_LOWER = 170;

    private final WindowViewModel model;
    private final Arrangement arrangement;
    private final Scene scene;
    private final AreaTracker areas;
    private final SuggestView suggest;
    private @Nullable TextView text;
    private @Nullable ReplaceView replace;

    WorkPanes(WindowViewModel model, Scene scene, AreaTracker areas, SuggestView suggest) {
        this.model = model;
        this.scene = scene;
        this.areas = areas;
        this.suggest = suggest;
        arrangement = model.arrangement();
    }

    Panes build(ExamplesView examples, AutomatonView automaton) {
        Panes panes = styled(new Panes(Orientation.VERTICAL), "work");
        panes.addMain(areas.track(Area.EXAMPLES, upper(examples)), arrangement.shows(Area.EXAMPLES));
        panes.addSide(
                areas.track(Area.STEPS, lower(automaton)),
                model.appearance().lowerHeight,
                arrangement.shows(Area.STEPS));
        panes.setMinSize(0, 0);
        return panes;
    }

    void goToText() {
        arrangement.show(Upper.TEXT);
        focus(text());
    }

    void goToReplacement() {
        arrangement.show(Lower.REPLACE);
        focus(replace());
    }

    private VBox upper(ExamplesView examples) {
        ObservableValue<Boolean> onText = arrangement.onText();
        ObservableValue<Boolean> onExamples = arrangement.onWideExamples();
        HBox textTools = new HBox(
                new BusySign(
                        Messages.of("ui").text("status.busy"),
                        lasting(model.text().busy())),
                named("text-caption", note(model.text().caption())),
                styled(button(WORDS.text("text.open.short"), model.text()::open), "compact"));
        HBox header = new HBox(
                Segments.tabs(List.of(Upper.values()), WorkPanes::nameOf, arrangement.upper(), tab -> {
                    if (tab == Upper.TEXT) {
                        goToText();
                    } else {
                        arrangement.show(tab);
                    }
                }),
                spacer(),
                shownWhen(
                        onExamples,
                        styled(new HBox(new FilterView(model.examples()), styled(suggest.opener(), "compact")), "row")),
                shownWhen(onText, styled(textTools, "row")));
        return pane(
                header,
                LEAST_UPPER,
                new Borrowed(onExamples, () -> examples),
                OnDemand.of(onText, () -> shownWhen(onText, text())));
    }

    private VBox lower(AutomatonView automaton) {
        StepsViewModel steps = model.steps();
        ObservableValue<Boolean> stepping =
                both(arrangement.shows(Lower.DIAGRAM, Lower.DERIVATIVES, Lower.AUTOMATON), not(arrangement.building()));
        HBox moves = styled(
                new HBox(Transport.buttons(steps, model.jumps()), styled(Transport.toFailure(steps), "compact")),
                "row");
        HBox header = new HBox(
                Segments.tabs(List.of(Lower.values()), WorkPanes::nameOf, arrangement.lower(), tab -> {
                    if (tab == Lower.REPLACE) {
                        goToReplacement();
                    } else {
                        arrangement.show(tab);
                    }
                }),
                spacer(),
                shownWhen(stepping, StepsHeader.caption(steps, model.jumps())),
                shownWhen(
                        both(not(stepping), arrangement.onText()),
                        note(model.jumps().matchCaption())),
                shownWhen(both(stepping, steps.hasTrace()), moves),
                shownWhen(
                        arrangement.shows(Lower.GROUPS),
                        exports("export-matches", MatchesView.exports(model.matches()))));
        StepsHeader tape = new StepsHeader(
                model.jumps(),
                stretched(new LineTapeView(steps, model.jumps(), model.breakpoints(), model.pointer())),
                true);
        tape.getChildren()
                .add(shownWhen(
                        arrangement.shows(Lower.DIAGRAM),
                        exports("export-diagram", DiagramExports.items(model.diagram()))));
        VBox pane = pane(
                header,
                LEAST_LOWER,
                tab(Lower.DIAGRAM, () -> new DiagramView(model.diagram(), model.pointer())),
                tab(Lower.DERIVATIVES, () -> new StepTableView(steps, model.jumps(), model.pointer())),
                new Borrowed(arrangement.shows(Lower.AUTOMATON), () -> automaton),
                tab(Lower.GROUPS, () -> new MatchesView(model.matches(), model.pointer())),
                tab(Lower.REPLACE, this::replace));
        pane.getChildren().add(1, shownWhen(stepping, styled(tape, "line-tape")));
        return styled(pane, "lower");
    }

    private Node tab(Lower tab, Supplier<Node> view) {
        return OnDemand.of(arrangement.shows(tab), () -> shownWhen(arrangement.shows(tab), view.get()));
    }

    private TextView text() {
        if (text == null) {
            text = new TextView(model.text(), scene);
        }
        return text;
    }

    private ReplaceView replace() {
        if (replace == null) {
            replace = new ReplaceView(model.replace(), CopyMenu.snippets(model.copy()));
        }
        return replace;
    }

    /** Lays the scene out before focusing, because a pane that has just been shown is not in the scene until then. */
    private void focus(Node node) {
        scene.getRoot().applyCss();
        scene.getRoot().layout();
        node.requestFocus();
    }

    private static VBox pane(HBox header, double leastHeight, Node... tabs) {
        StackPane body = styled(new StackPane(tabs), "tab-body");
        body.setMinSize(0, 0);
        body.setPrefSize(0, 0);
        VBox.setVgrow(body, Priority.ALWAYS);
        VBox pane = new VBox(styled(header, "tab-header"), body);
        pane.setMinSize(0, leastHeight);
        return pane;
    }

    private static MenuButton exports(String id, List<MenuItem> items) {
        MenuButton button = styled(named(id, new MenuButton(Messages.of("ui").text("export.title"))), "compact");
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.getItems().setAll(items);
        return button;
    }

    private static String nameOf(Enum<?> tab) {
        return WORDS.text("tab." + styleOf(tab));
    }
}
