package io.regmend.ui.menus;

import io.regmend.ui.keys.Shortcuts;
import io.regmend.words.Messages;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;

/**
 * Makes menu items from message keys, so that {@link MenusView} reads as a table. The key is also the id by which an
 * item gets its shortcut.
 */
final class Items {
    private static final Messages WORDS = Messages.of("ui");

    private Items() {}

    static Menu menu(String key, MenuItem... items) {
        return new Menu(WORDS.text(key), null, items);
    }

    static MenuItem item(String key, Runnable action) {
        MenuItem item = new MenuItem(WORDS.text(key));
        item.setId(key);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** An action that has a shortcut but is not shown in a menu. */
    static MenuItem unlisted(String id, Runnable action) {
        MenuItem item = item("window.title", action);
        item.setId(id);
        item.setVisible(false);
        return item;
    }

    static MenuItem check(String key, BooleanProperty on) {
        return check(key, on, () -> on.set(!on.get()));
    }

    static MenuItem check(String key, ObservableValue<Boolean> on, Runnable toggle) {
        CheckMenuItem item = new CheckMenuItem(WORDS.text(key));
        item.setId(key);
        item.setOnAction(event -> {
            toggle.run();
            item.setSelected(on.getValue());
        });
        on.subscribe(item::setSelected);
        return item;
    }

    static <T> Menu choice(
            String key, T[] options, Function<T, String> name, ObservableValue<T> chosen, Consumer<T> choose) {
        Menu menu = menu(key);
        ToggleGroup group = new ToggleGroup();
        for (T option : options) {
            RadioMenuItem item = new RadioMenuItem(name.apply(option));
            item.setToggleGroup(group);
            item.setOnAction(event -> choose.accept(option));
            chosen.subscribe(now -> item.setSelected(option.equals(now)));
            menu.getItems().add(item);
        }
        return menu;
    }

    static MenuItem enabledWhen(ObservableValue<Boolean> condition, MenuItem item) {
        item.disableProperty().bind(condition.map(enabled -> !enabled));
        return item;
    }

    /** Shows an item only at some times, such as during a lesson. Its shortcut works only then. */
    static MenuItem listedWhen(ObservableValue<Boolean> condition, MenuItem item) {
        item.visibleProperty().bind(condition);
        return enabledWhen(condition, item);
    }

    /** Makes an item leave its shortcut to a text field that is being typed in. */
    static MenuItem yielding(MenuItem item) {
        item.getStyleClass().add(Shortcuts.YIELDS_TO_FIELDS);
        return item;
    }
}
