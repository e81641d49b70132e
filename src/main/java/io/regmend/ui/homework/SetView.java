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
        VBox rows = named("set-rows", new VBox());
        Subscription following = Subscription.combine(
                model.title().subscribe(title::setText),
                model.rows()
                        .subscribe(all -> rows.getChildren()
                                .setAll(all.stream().map(this::row).toList())));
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

    private Node row(SetViewModel.Row row) {
        int index = row.index();
        Label title = new Label(row.title());
        title.setMnemonicParsing(false);
        VBox words = stretched(new VBox(title, styled(new Label(row.target()), "target")));
        words.setMinWidth(0);
        words.setPrefWidth(0);
        Button up = button(Feather.CHEVRON_UP, WORDS.text("set.up"), () -> model.moveDown(index - 1));
        Button down = named(
                "down-" + index, button(Feather.CHEVRON_DOWN, WORDS.text("set.down"), () -> model.moveDown(index)));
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
