package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.check;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.menu;

import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Area;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.present.PresentationViewModel;
import io.regmend.ui.wiring.WindowViewModel;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Screen;
import javafx.stage.Window;

/** The panes, the theme, zooming and presenting. */
final class ViewMenu {
    private ViewMenu() {}

    static Menu of(WindowViewModel model, MenuTargets targets, Node anchor) {
        Arrangement arrangement = model.arrangement();
        ObservableValue<Boolean> work = arrangement.is(Arrangement.Kind.WORK);
        Appearance appearance = model.appearance();
        PresentationViewModel presentation = model.presentation();
        Menu panes = menu(
                "menu.view.panes",
                check("menu.view.alone", arrangement.alone().map(Optional::isPresent), targets.toggleAlone()),
                new SeparatorMenuItem(),
                pane(Area.EXAMPLES, arrangement),
                pane(Area.STEPS, arrangement),
                pane(Area.FIXES, arrangement),
                pane(Area.PANELS, arrangement),
                check("menu.view.automaton", arrangement.showsAutomaton(), () -> {
                    if (work.getValue()) {
                        arrangement.show(
                                arrangement.showsAutomaton().getValue()
                                        ? Arrangement.Lower.DIAGRAM
                                        : Arrangement.Lower.AUTOMATON);
                    } else {
                        arrangement.toggle(Area.AUTOMATON);
                    }
                }),
                new SeparatorMenuItem(),
                item("menu.view.diagram", () -> arrangement.show(Arrangement.Lower.DIAGRAM)),
                item("menu.view.derivatives", () -> arrangement.show(Arrangement.Lower.DERIVATIVES)));
        panes.getItems().addAll(targets.panels().items());
        return menu(
                "menu.view",
                check(
                        "menu.view.work",
                        work,
                        () -> arrangement.choose(work.getValue() ? Arrangement.Kind.THEORY : Arrangement.Kind.WORK)),
                panes,
                new SeparatorMenuItem(),
                item(
                        "present.title",
                        () -> togglePresentation(presentation, anchor.getScene().getWindow())),
                check("predict.title", model.predict().on()),
                new SeparatorMenuItem(),
                menu(
                        "menu.view.zoom",
                        item("menu.view.zoomIn", presentation::zoomIn),
                        item("menu.view.zoomOut", presentation::zoomOut),
                        item("menu.view.zoomReset", presentation::resetZoom)),
                check("menu.view.numbers", appearance.labelNumbers),
                check("menu.view.dark", appearance.dark));
    }

    private static MenuItem pane(Area area, Arrangement arrangement) {
        return check("menu.view." + Controls.styleOf(area), arrangement.isOn(area), () -> arrangement.toggle(area));
    }

    private static void togglePresentation(PresentationViewModel presentation, Window window) {
        if (presentation.presenting().getValue()) {
            presentation.stop();
            return;
        }
        Rectangle2D screen = Screen.getScreensForRectangle(
                        window.getX() + window.getWidth() / 2, window.getY() + window.getHeight() / 2, 1, 1)
                .stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getBounds();
        presentation.start(screen.getWidth(), screen.getHeight());
    }
}
