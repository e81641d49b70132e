package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.keys.Keymap;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

/** What holds for the keys of every system. Key events are made up, with the modifiers that the system reports. */
abstract class OnEachSystem extends OpenWindow {
    /** The keys that type a symbol on some keyboard. */
    static final List<KeyCode> TYPING = Stream.of(KeyCode.values())
            .filter(key -> key.isLetterKey()
                    || key.isDigitKey()
                    || List.of(
                                    KeyCode.EQUALS,
                                    KeyCode.PLUS,
                                    KeyCode.MINUS,
                                    KeyCode.SLASH,
                                    KeyCode.PERIOD,
                                    KeyCode.COMMA,
                                    KeyCode.SPACE)
                            .contains(key))
            .toList();

    @Test
    void everyActionOfTheTableIsInAMenuAndNoKeysServeTwo() {
        Keymap keymap = Keymap.of(system());
        assertThat(seen(() -> items().filter(item -> item.getAccelerator() != null)
                        .map(MenuItem::getId)
                        .toList()))
                .containsExactlyInAnyOrderElementsOf(keymap.keys().keySet());
        assertThat(keymap.keys().values().stream().flatMap(List::stream)).doesNotHaveDuplicates();
    }

    /** Whether the keys, named as in the table of shortcuts, get past the shortcuts to the pattern editor. */
    boolean reachTheEditor(String keys, String typed) {
        List<KeyEvent> arrived = new ArrayList<>();
        javafx.event.EventHandler<KeyEvent> listener = event -> {
            arrived.add(event);
            event.consume();
        };
        Node editor = lookup("#pattern").query();
        editor.addEventFilter(KeyEvent.ANY, listener);
        KeyCode key = KeyCode.getKeyCode(keys.substring(keys.lastIndexOf('+') + 1));
        for (var type : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_TYPED)) {
            editor.fireEvent(new KeyEvent(
                    type,
                    typed,
                    "",
                    key,
                    keys.contains("Shift+"),
                    keys.contains("Ctrl+"),
                    keys.contains("Alt+"),
                    keys.contains("Meta+")));
        }
        editor.removeEventFilter(KeyEvent.ANY, listener);
        return arrived.size() == 2;
    }

    List<String> takenWith(String... modifiers) {
        return seen(() -> Stream.of(modifiers)
                .flatMap(held -> TYPING.stream().map(key -> held + key.getName()))
                .filter(keys -> !reachTheEditor(keys, "}"))
                .toList());
    }

    String keysOnTheFirstCard() {
        return seen(() -> lookup(".fix-card .label.note").queryLabeled().getText());
    }

    Stream<MenuItem> items() {
        return lookup(".menu-bar").<MenuBar>query().getMenus().stream().flatMap(OnEachSystem::within);
    }

    private static Stream<MenuItem> within(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(OnEachSystem::within) : Stream.of(item);
    }
}
