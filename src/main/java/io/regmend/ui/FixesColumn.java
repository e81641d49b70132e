package io.regmend.ui;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.dimmedWhen;
import static io.regmend.ui.parts.Controls.either;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.shownWhen;

import io.regmend.ui.explain.ExplainView;
import io.regmend.ui.fixes.FixesView;
import io.regmend.ui.groups.GroupsView;
import io.regmend.ui.keys.Keymap;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Area;
import io.regmend.ui.normalform.NormalFormView;
import io.regmend.ui.panels.Panel;
import io.regmend.ui.panels.PanelsView;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.OnDemand;
import io.regmend.ui.parts.Panes;
import io.regmend.ui.prefixes.PrefixesView;
import io.regmend.ui.wiring.WindowViewModel;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The column on the right in both layouts: the fixes over the side panels. */
final class FixesColumn extends VBox {
    /** The height of the pane when it has no fixes: room for the heading and one line of text. */
    private static final double EMPTY_HEIGHT = 70;

    private final WindowViewModel model;
    private final StackPane underFixes = new StackPane();

    FixesColumn(WindowViewModel model, Keymap keymap, Node pattern, AreaTracker areas) {
        this.model = model;
        Arrangement arrangement = model.arrangement();

        FixesView fixes = new FixesView(model.fixes(), model.pointer(), keymap, arrangement.is(Arrangement.Kind.WORK));

        StackPane upper = areas.track(Area.FIXES, new StackPane(fixes));
        ObservableValue<Boolean> panels = arrangement.shows(Area.PANELS);
        Panes panes = new Panes(Orientation.VERTICAL);
        panes.addMain(upper, arrangement.shows(Area.FIXES));
        panes.addSide(
                areas.track(Area.PANELS, dimmedWhen(model.analysis().broken(), underFixes)),
                model.appearance().panelsHeight,
                panels);
        setVgrow(panes, Priority.ALWAYS);
        getChildren().add(panes);
        // The pane opens at once for a failing example. Other changes wait, since the next keystroke may undo them.
        ObservableValue<Boolean> empty = Controls.settled(
                both(
                        model.fixes().isNeedless(),
                        model.analysis().verdicts().map(verdicts -> verdicts.unchecked() == 0)),
                not(model.examples().anyFails()));
        empty.subscribe(arrangement::setFixesEmpty);
        both(empty, panels).subscribe(small -> {
            upper.setMaxHeight(small ? EMPTY_HEIGHT : Double.MAX_VALUE);
            panes.rearrange();
        });
        // The clicked card is about to disappear. Without this, the focus would move to whatever comes after it.
        model.pattern().text().subscribe((before, now) -> {
            if (fixes.isFocusWithin()) {
                pattern.requestFocus();
            }
        });
    }

    /** Adds the panels. Each gets its item in the View menu from here. */
    PanelsView complete() {
        PanelsView panels = new PanelsView(
                List.of(
                        new Panel(
                                "explain",
                                visible ->
                                        new ExplainView(model.explain(), model.pitfalls(), model.pointer(), visible)),
                        new Panel("prefixes", visible -> new PrefixesView(model.prefixes(), model.pointer(), visible)),
                        new Panel(
                                "normalForm",
                                visible -> new NormalFormView(model.normalForm(), model.pointer(), visible)),
                        new Panel("groups", visible -> new GroupsView(model.groups(), model.pointer(), visible))),
                model.arrangement());
        underFixes.getChildren().add(panels);
        ObservableValue<Boolean> offered = both(
                model.arrangement().alone().map(Optional::isEmpty),
                not(either(
                        model.presentation().presenting(),
                        model.arrangement().use().map(use -> use != Arrangement.Use.FREE))));
        ObservableValue<Boolean> folded = both(offered, not(model.arrangement().isOn(Area.PANELS)));
        getChildren().add(OnDemand.of(folded, () -> shownWhen(folded, panels.folded())));
        return panels;
    }
}
