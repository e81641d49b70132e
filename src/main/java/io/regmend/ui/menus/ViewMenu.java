package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.check;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.menu;

import io.regmend.ui.model.Appearance;
import io.regmend.ui.panels.PanelsView;
import io.regmend.ui.present.PresentationViewModel;
import io.regmend.ui.wiring.WindowViewModel;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Screen;
import javafx.stage.Window;

/** The panes, the theme, zooming and presenting. */
final class ViewMenu {
    private ViewMenu() {}

    static Menu of(WindowViewModel model, PanelsView panels, Node anchor) {
        Appearance appearance = model.appearance();
        PresentationViewModel presentation = model.presentation();
        Menu menu = menu(
                "menu.view",
                item(
                        "present.title",
                        () -> togglePresentation(presentation, anchor.getScene().getWindow())),
                check("predict.title", model.predict().on()),
                new SeparatorMenuItem(),
                item("menu.view.zoomIn", presentation::zoomIn),
                item("menu.view.zoomOut", presentation::zoomOut),
                item("menu.view.zoomReset", presentation::resetZoom),
                check("menu.view.numbers", appearance.labelNumbers),
                check("menu.view.dark", appearance.dark),
                new SeparatorMenuItem(),
                check("menu.view.examples", appearance.examples),
                check("menu.view.steps", appearance.steps),
                check("menu.view.fixes", appearance.fixes),
                check("menu.view.panels", appearance.panels),
                check("menu.view.automaton", appearance.automaton),
                new SeparatorMenuItem());
        menu.getItems().addAll(panels.items());
        return menu;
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
