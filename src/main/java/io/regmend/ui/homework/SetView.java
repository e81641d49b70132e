package io.regmend.ui.homework;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** A set's title and its exercises, each with the buttons that change it. */
final class SetView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    private final SetViewModel model;
    private final VBox rows = named("set-rows", new VBox());

    /** The ids of the buttons that may take the focus when the rows have been replaced, best first. */
    private List<String> toFocus = List.of();

    SetView(SetViewModel model, Stage stage) {
        this.model = model;
        TextField title = named("set-title", new TextField());
        title.editableProperty().bind(not(model.isLocked()));
        title.setOnAction(event -> model.rename(title.getText()));
        title.focusedProperty().subscribe((before, focused) -> {
            if (!focused) {
                model.rename(title.getText());
            }
        });

        Subscription following = Subscription.combine(
                model.title().subscribe(title::setText), model.rows().subscribe(this::show));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> following.unsubscribe());
        ScrollPane list = scrolling(rows);
        list.setPrefHeight(0);
        setVgrow(list, Priority.ALWAYS);
        Hyperlink restore = named("restore", new Hyperlink(WORDS.text("set.restore")));
        restore.setOnAction(event -> model.restore());
        Label kept = note(model.note());
        kept.setWrapText(true);
        kept.setMinHeight(USE_PREF_SIZE);
        styled(this, "own-set")
                .getChildren()
                .addAll(Forms.field("set.name", title), list, shownWhen(model.canRestore(), restore), kept);
    }

    /** Replaces the rows. The focus must not fall to the title, where the next key would overwrite it. */
    private void show(List<SetViewModel.Row> all) {
        // While a form is open over this window, no node here counts as focused. So ask the scene.
        Node owner = getScene() == null ? null : getScene().getFocusOwner();
        boolean hadFocus =
                Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(rows::equals);
        rows.getChildren().setAll(all.stream().map(this::row).toList());
        if (hadFocus) {
            Stream.concat(toFocus.stream(), Stream.of("edit-0"))
                    .flatMap(id -> Stream.ofNullable(rows.lookup("#" + id)))
                    .filter(button -> !button.isDisabled())
                    .findFirst()
                    .ifPresent(Node::requestFocus);
        }
        toFocus = List.of();
    }

    /** Moves an exercise by one place. The focus goes with it, so that the same key moves it again. */
    private void move(int from, int to) {
        toFocus = List.of((to < from ? "up-" : "down-") + to, "edit-" + to);
        model.moveDown(Math.min(from, to));
    }

    private Node row(SetViewModel.Row row) {
        int index = row.index();
        Label title = new Label(row.title());
        title.setMnemonicParsing(false);
        VBox words = stretched(new VBox(title, styled(new Label(row.target()), "target")));
        words.setMinWidth(0);
        words.setPrefWidth(0);
        Button up =
                named("up-" + index, button(Feather.CHEVRON_UP, WORDS.text("set.up"), () -> move(index, index - 1)));
        Button down = named(
                "down-" + index, button(Feather.CHEVRON_DOWN, WORDS.text("set.down"), () -> move(index, index + 1)));
        Button remove =
                named("remove-" + index, button(Feather.TRASH_2, WORDS.text("set.remove"), () -> model.remove(index)));
        Button edit = named(
                "edit-" + index, button(WORDS.text("set.edit"), () -> AuthorView.correct(model, index, getScene())));
        up.setDisable(index == 0);
        down.setDisable(row.last());
        remove.setDisable(index == 0 && row.last());
        Stream.of(up, down, remove).forEach(button -> styled(button, Styles.FLAT));
        HBox buttons = styled(new HBox(styled(edit, "compact"), up, down, remove), "buttons");
        buttons.setMinWidth(USE_PREF_SIZE);
        return styled(new HBox(words, shownWhen(not(model.isLocked()), buttons)), "row", "set-row");
    }
}
