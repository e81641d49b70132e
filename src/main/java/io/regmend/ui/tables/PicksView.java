package io.regmend.ui.tables;

import io.regmend.words.Messages;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;

/** A menu for each choice in reading a table. Beneath them is the reason why it cannot be read yet. */
public final class PicksView extends VBox {
    private static final Messages WORDS = Messages.of("tables");
    private static final PseudoClass ASKED = PseudoClass.getPseudoClass("asked");

    private static final int SHORT_TEXT = 16;
    private static final double NARROWEST = 120;

    private static final int MOST_IN_A_ROW = 7;

    private final Pane menus;

    public PicksView(PicksViewModel model) {
        menus = model.choosers().size() > MOST_IN_A_ROW ? new FlowPane() : new HBox();
        getStyleClass().add("picks");
        menus.getStyleClass().add("menus");
        model.choosers().forEach(this::add);
        getChildren().addAll(menus, line("problem", model.problem()));
    }

    /** What was guessed, joined or left out, to stand below the rows. */
    public static Label notes(ObservableValue<String> notes) {
        return line("notes", notes);
    }

    void add(String id, ObservableValue<Chooser> chooser) {
        MenuButton button = new MenuButton();
        button.setId("pick-" + id);
        button.setMnemonicParsing(false);
        button.addEventFilter(KeyEvent.KEY_PRESSED, key -> passEscapeOn(button, key));
        Label label = new Label(
                id.startsWith(PicksViewModel.EXERCISE)
                        ? WORDS.text("pick.exercise", id.substring(PicksViewModel.EXERCISE.length()))
                        : WORDS.text("pick." + id));
        label.getStyleClass().add("note");
        label.setLabelFor(button);
        label.setMinWidth(USE_PREF_SIZE);
        VBox field = new VBox(label, button);
        field.getStyleClass().add("pick");
        chooser.subscribe(now -> {
            show(field, !now.options().isEmpty());
            button.setText(now.shown());
            // When the row is full, only a button with a long text shrinks.
            button.setMinWidth(now.shown().length() > SHORT_TEXT ? NARROWEST : USE_PREF_SIZE);
            button.pseudoClassStateChanged(ASKED, now.asked());
            button.getItems().setAll(now.options().stream().map(PicksView::item).toList());
        });
        menus.getChildren().add(field);
    }

    /** Passes Esc on to the dialog. A menu button would take it even while its menu is shut. */
    private void passEscapeOn(MenuButton button, KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE && !button.isShowing()) {
            fireEvent(key.copyFor(this, this));
            key.consume();
        }
    }

    /** Words that wrap, and take no room while there are none. */
    static Label line(String name, ObservableValue<String> text) {
        Label line = new Label();
        line.setId("table-" + name);
        line.setWrapText(true);
        line.setMinHeight(USE_PREF_SIZE);
        line.setMaxWidth(Double.MAX_VALUE);
        text.subscribe(now -> {
            line.setText(now);
            show(line, !now.isEmpty());
        });
        return line;
    }

    private static MenuItem item(Chooser.Option option) {
        CheckMenuItem item = new CheckMenuItem(option.name());
        item.setMnemonicParsing(false);
        item.setSelected(option.chosen());
        item.setOnAction(event -> {
            item.setSelected(option.chosen());
            option.choose().run();
        });
        return item;
    }

    private static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
