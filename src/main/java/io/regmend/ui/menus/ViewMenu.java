package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.alias;
import static io.regmend.ui.menus.Items.check;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.menu;

import io.regmend.ui.WindowViewModel;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.panels.PanelsView;
import io.regmend.ui.present.PresentationViewModel;
import java.util.stream.Stream;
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
                        "F11",
                        () -> togglePresentation(presentation, anchor.getScene().getWindow())),
                check("predict.title", "Shortcut+P", model.predict().on()),
                new SeparatorMenuItem(),
                item("menu.view.zoomIn", "Shortcut+Equals", presentation::zoomIn),
                item("menu.view.zoomOut", "Shortcut+Minus", presentation::zoomOut),
                item("menu.view.zoomReset", "Shortcut+0", presentation::resetZoom),
                check("menu.view.numbers", "Shortcut+Shift+L", appearance.labelNumbers),
                check("menu.view.dark", "Shortcut+Shift+D", appearance.dark),
                new SeparatorMenuItem(),
                check("menu.view.examples", "Shortcut+1", appearance.examples),
                check("menu.view.steps", "Shortcut+2", appearance.steps),
                check("menu.view.fixes", "Shortcut+3", appearance.fixes),
                check("menu.view.panels", "Shortcut+4", appearance.panels),
                check("menu.view.automaton", "Shortcut+5", appearance.automaton),
                new SeparatorMenuItem());
        menu.getItems().addAll(panels.items());
        // The plus and the minus are other keys on other keyboards.
        Stream.of("Plus", "Shift+Equals", "Shift+Plus", "Add")
                .forEach(key -> menu.getItems().add(alias("Shortcut+" + key, presentation::zoomIn)));
        menu.getItems().add(alias("Shortcut+Subtract", presentation::zoomOut));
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
