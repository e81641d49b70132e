package io.regmend.ui.classroom;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.keys.TabExit;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.Sheets;
import io.regmend.words.Messages;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** The dialog that makes an exercise. */
public final class AuthorView {
    private static final Messages WORDS = Messages.of("ui");

    private AuthorView() {}

    public static void show(AuthorViewModel model, Scene owner) {
        TextField title = new TextField();
        title.textProperty().bindBidirectional(model.title());
        title.setPromptText(WORDS.text("author.title.prompt"));
        TextArea statement = new TextArea();
        statement.textProperty().bindBidirectional(model.statement());
        statement.setPromptText(WORDS.text("author.statement.prompt"));
        statement.setWrapText(true);
        statement.setPrefRowCount(4);
        VBox statementField = field("author.statement", statement);
        TabExit.install(statementField, statement);
        VBox page = styled(new VBox(), "form");
        Stage stage = Sheets.over(owner, WORDS.text("author.title"), page, Modality.WINDOW_MODAL);
        Button add = button(WORDS.text("author.add"), () -> model.addToSet(stage::close));
        Button create = styled(button(WORDS.text("author.new"), () -> model.saveAsNewSet(stage::close)), Styles.ACCENT);
        Stream.of(add, create)
                .forEach(button ->
                        button.disableProperty().bind(model.isComplete().map(complete -> !complete)));
        Button cancel = button(WORDS.text("dialog.cancel"), stage::close);
        cancel.setCancelButton(true);
        page.getChildren()
                .addAll(
                        field("author.name", title),
                        statementField,
                        new SentenceView(new Pointer(), "note").show(model.summary()),
                        styled(new HBox(cancel, spacer(), add, create), "row"));
        stage.show();
    }

    private static VBox field(String key, Control control) {
        Label label = heading(WORDS.text(key));
        label.setLabelFor(control);
        return new VBox(4, label, control);
    }
}
