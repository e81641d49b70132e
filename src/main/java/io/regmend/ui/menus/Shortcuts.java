package io.regmend.ui.menus;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Gives the menus' shortcuts the first look at a key. JavaFX gives them the last, by when the pattern editor has
 * taken Alt+1 for a digit and Ctrl+Z for its own.
 */
final class Shortcuts {
    /** The style class of an item whose key means something else to a text field that is being typed in. */
    static final String YIELDS_TO_FIELDS = "yields-to-fields";

    private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

    private final List<Menu> menus;
    private boolean keyWasShortcut;

    Shortcuts(List<Menu> menus) {
        this.menus = menus;
    }

    void install(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (keyWasShortcut || isForMenu(event)) {
                event.consume();
            }
        });
        // The menu bar never saw the shortcut or the letter, so it would take the release of Alt for a tap.
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ALT
                    && (keyWasShortcut || menus.stream().anyMatch(Menu::isShowing))) {
                event.consume();
            }
        });
    }

    private void pressed(KeyEvent event) {
        boolean typing = event.getTarget() instanceof TextInputControl field && field.getLength() > 0;
        Optional<MenuItem> chosen = menus.stream()
                .flatMap(Shortcuts::items)
                .filter(item ->
                        item.getAccelerator() != null && item.getAccelerator().match(event))
                .filter(item -> !(typing && item.getStyleClass().contains(YIELDS_TO_FIELDS)))
                .findFirst();
        keyWasShortcut = chosen.isPresent();
        if (keyWasShortcut) {
            event.consume();
        }
        chosen.filter(item -> !item.isDisable()).ifPresent(MenuItem::fire);
    }

    /** Alt with a letter is for the menus, and types nothing. AltGr comes with Ctrl, and on a Mac Alt does type. */
    private static boolean isForMenu(KeyEvent event) {
        return event.isAltDown()
                && !event.isControlDown()
                && !MAC
                && event.getCharacter().matches("[a-zA-Z]");
    }

    private static Stream<MenuItem> items(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Shortcuts::items) : Stream.of(item);
    }
}
