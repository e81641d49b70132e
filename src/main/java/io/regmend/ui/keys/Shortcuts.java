package io.regmend.ui.keys;

import io.regmend.workspace.OperatingSystem;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/**
 * Gives each menu item the keys that a {@link Keymap} has for its id, and lets these shortcuts see a key first. JavaFX
 * would let them see it last. By then the pattern editor has typed Alt+1 as a digit, and used Ctrl+Z for its own undo.
 */
public final class Shortcuts {
    /** The style class of an item whose key means something else to a text field that is being typed in. */
    public static final String YIELDS_TO_FIELDS = "yields-to-fields";

    /** The style class of a control that needs Page Up and Page Down for itself. */
    public static final String TURNS_PAGES = "turns-pages";

    /** How soon a repeat counts as an echo. Nobody presses a shortcut and then clicks the same item this fast. */
    private static final Duration ECHO = Duration.ofMillis(400);

    private final Keymap keymap;
    private final List<Menu> menus;
    private boolean keyWasShortcut;
    private @Nullable MenuItem lastPressed;
    private long lastPressedAt;

    public Shortcuts(Keymap keymap, List<Menu> menus) {
        this.keymap = keymap;
        this.menus = menus;
    }

    public void install(Scene scene) {
        items().forEach(item -> keymap.of(item.getId()).stream().findFirst().ifPresent(keys -> {
            item.setAccelerator(keys);
            if (isMac()) {
                ignoreEcho(item);
            }
        }));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        scene.addEventFilter(KeyEvent.KEY_TYPED, event -> {
            if (isShortcut(event) || isForMenu(event)) {
                event.consume();
            }
        });
        // The menu bar never saw the other key, so it would think that Alt alone had been tapped.
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> {
            if (event.getCode() == KeyCode.ALT
                    && (keyWasShortcut || menus.stream().anyMatch(Menu::isShowing))) {
                event.consume();
            }
        });
    }

    private void pressed(KeyEvent event) {
        boolean page = (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN)
                && !event.isAltDown()
                && !event.isShortcutDown();
        if (page
                && event.getTarget() instanceof Node node
                && node.getStyleClass().contains(TURNS_PAGES)) {
            keyWasShortcut = false;
            return;
        }
        boolean typing = event.getTarget() instanceof TextInputControl field && field.getLength() > 0;
        Optional<MenuItem> named = items().filter(
                        item -> keymap.of(item.getId()).stream().anyMatch(keys -> keys.match(event)))
                .findFirst();
        Optional<MenuItem> chosen =
                named.filter(item -> !(typing && item.getStyleClass().contains(YIELDS_TO_FIELDS)));
        keyWasShortcut = chosen.isPresent();
        if (keyWasShortcut) {
            event.consume();
        }
        lastPressed = null;
        chosen.filter(item -> !item.isDisable()).ifPresent(MenuItem::fire);
        lastPressed = named.orElse(null);
        lastPressedAt = System.nanoTime();
    }

    /** Keeps an item from acting twice. The macOS menu bar may get a key that the window has already handled. */
    private void ignoreEcho(MenuItem item) {
        EventHandler<ActionEvent> action = item.getOnAction();
        item.setOnAction(event -> {
            if (!item.equals(lastPressed) || System.nanoTime() - lastPressedAt > ECHO.toNanos()) {
                action.handle(event);
            } else if (item instanceof CheckMenuItem check) {
                check.setSelected(!check.isSelected());
            }
            lastPressed = null;
        });
    }

    /**
     * Whether a typed character came from a shortcut. A dead key or an input method types with no key press, so the
     * last key counts only while a modifier is held.
     */
    private boolean isShortcut(KeyEvent typed) {
        return keyWasShortcut && (typed.isAltDown() || typed.isControlDown() || typed.isMetaDown());
    }

    /** Whether it is Alt with a letter, which opens a menu. AltGr (which adds Ctrl) and Alt on a Mac do type. */
    private boolean isForMenu(KeyEvent typed) {
        return typed.isAltDown()
                && !typed.isControlDown()
                && !isMac()
                && typed.getCharacter().matches("[a-zA-Z]");
    }

    private boolean isMac() {
        return keymap.system() == OperatingSystem.MACOS;
    }

    private Stream<MenuItem> items() {
        return menus.stream().flatMap(Shortcuts::within);
    }

    private static Stream<MenuItem> within(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Shortcuts::within) : Stream.of(item);
    }
}
