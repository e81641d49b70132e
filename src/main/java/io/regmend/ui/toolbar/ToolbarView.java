package io.regmend.ui.toolbar;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.flavor.Flavors;
import io.regmend.match.Mode;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Flavor;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.Segments;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The row above the pattern. */
public final class ToolbarView extends HBox {
    private static final Messages WORDS = Messages.of("ui");

    /**
     * {@code tools} fill the rest of the row. A lesson hides the alphabet for room; an exercise locks the setting.
     *
     * @param toPattern gives the focus back to the pattern, so that the user can type on after choosing a flavor
     */
    public ToolbarView(
            ToolbarViewModel model,
            ObservableValue<Arrangement.Use> use,
            Consumer<String> insert,
            Runnable toPattern,
            Node... tools) {
        Button undo = button(Feather.CORNER_UP_LEFT, WORDS.text("menu.edit.undo"), model::undo);
        Button redo = button(Feather.CORNER_UP_RIGHT, WORDS.text("menu.edit.redo"), model::redo);
        undo.setId("undo");
        redo.setId("redo");
        undo.disableProperty().bind(model.canUndo().map(can -> !can));
        redo.disableProperty().bind(model.canRedo().map(can -> !can));
        MenuButton flavor = flavor(model, toPattern);
        undo.prefHeightProperty().bind(flavor.heightProperty());
        HBox setting = styled(
                new HBox(
                        flavor,
                        Segments.of(List.of(Mode.values()), ToolbarView::nameOf, model.mode(), model::setMode),
                        shownWhen(model.flavor().map(now -> !now.flags().isEmpty()), flags(model))),
                "row");
        setting.setMinWidth(USE_PREF_SIZE);
        setting.disableProperty().bind(use.map(Arrangement.Use.EXERCISE::equals));
        styled(this, "row")
                .getChildren()
                .addAll(
                        setting,
                        joined(undo, redo),
                        shownWhen(model.flavor().map(now -> now.has(Flavor.Trait.FORMAL)), signs(insert)),
                        shownWhen(both(model.hasAlphabet(), use.map(Arrangement.Use.FREE::equals)), alphabet(model)));
        getChildren().addAll(tools);
    }

    public static String nameOf(Arrangement.Kind layout) {
        return Messages.of("work").text("layout." + Controls.styleOf(layout));
    }

    public static String nameOf(Mode mode) {
        return WORDS.text("toolbar.mode." + Controls.styleOf(mode));
    }

    /** A switch for each flag, shown while the flavor has it. */
    public static List<MenuItem> flagItems(ToolbarViewModel model) {
        List<MenuItem> items = new ArrayList<>();
        for (Flag flag : Flag.values()) {
            CheckMenuItem item = new CheckMenuItem(WORDS.text("toolbar.flag", flag.letter(), flag.description()));
            item.setOnAction(event -> model.toggle(flag));
            item.visibleProperty()
                    .bind(model.flavor().map(flavor -> flavor.flags().contains(flag)));
            model.flags().subscribe(flags -> item.setSelected(flags.contains(flag)));
            items.add(item);
        }
        return items;
    }

    /** Buttons for the signs that no keyboard has. A click leaves the focus in the pattern. */
    private static HBox signs(Consumer<String> insert) {
        return joined(Stream.of("ε", "∅", "Σ")
                .map(sign -> {
                    Button key = named("insert-" + sign, button(sign, () -> insert.accept(sign)));
                    key.setTooltip(new Tooltip(WORDS.text("toolbar.insert." + sign)));
                    key.setAccessibleText(WORDS.text("toolbar.insert." + sign));
                    return key;
                })
                .toArray(Button[]::new));
    }

    private static MenuButton flags(ToolbarViewModel model) {
        MenuButton button = new MenuButton();
        button.setId("flags");
        button.textProperty()
                .bind(model.flagLetters()
                        .map(letters -> WORDS.text(
                                "toolbar.flags", letters.isEmpty() ? WORDS.text("toolbar.flags.none") : letters)));
        button.getItems().setAll(flagItems(model));
        return button;
    }

    private static MenuButton flavor(ToolbarViewModel model, Runnable toPattern) {
        MenuButton button = new MenuButton();
        button.setId("flavor");
        button.setAccessibleHelp(WORDS.text("toolbar.flavor"));
        button.setTooltip(new Tooltip(WORDS.text("toolbar.flavor")));
        button.textProperty().bind(model.flavor().map(Flavor::title));
        for (Flavor flavor : Flavors.all()) {
            MenuItem item = new MenuItem(flavor.title());
            item.setOnAction(event -> {
                model.setFlavor(flavor);
                toPattern.run();
            });
            button.getItems().add(item);
        }
        return button;
    }

    private static HBox alphabet(ToolbarViewModel model) {
        TextField field = Controls.codeField(new TextField());
        field.setId("alphabet");
        field.setPromptText(WORDS.text("toolbar.alphabet.prompt"));
        field.setTooltip(new Tooltip(WORDS.text("toolbar.alphabet.help")));
        model.alphabet().subscribe(alphabet -> {
            if (!model.isAlphabet(field.getText())) {
                field.setText(alphabet);
            }
        });
        field.textProperty().subscribe((before, typed) -> model.setAlphabet(typed));
        Label label = new Label(WORDS.text("toolbar.alphabet"));
        label.setLabelFor(field);
        return styled(new HBox(label, field), "row", "alphabet");
    }
}
