package io.regmend.ui.homework;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** The parts that the dialogs of this folder share. */
final class Forms {
    private static final Messages WORDS = Messages.of("ui");

    private Forms() {}

    static VBox field(String key, Region control) {
        Label label = heading(WORDS.text(key));
        label.setLabelFor(control);
        return new VBox(4, label, control);
    }

    static TextField text(StringProperty value, String prompt) {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(value);
        field.setPromptText(WORDS.text(prompt));
        return field;
    }

    /** A field that takes only a small number, with its label in front. */
    static HBox number(String key, StringProperty value) {
        TextField field = named(key.replace('.', '-'), text(value, "author.any"));
        field.setPrefColumnCount(3);
        field.setTextFormatter(
                new TextFormatter<>(change -> change.getControlNewText().matches("[0-9]{0,3}") ? change : null));
        Label label = new Label(WORDS.text(key));
        label.setLabelFor(field);
        return styled(new HBox(label, field), "row");
    }

    static CheckBox box(String text, BooleanProperty value) {
        CheckBox box = new CheckBox(text);
        box.selectedProperty().bindBidirectional(value);
        return box;
    }

    /** A row of buttons, with Cancel on the left and the others on the right. */
    static HBox buttons(Stage stage, String cancelKey, Button... others) {
        Button cancel = button(WORDS.text(cancelKey), stage::close);
        cancel.setCancelButton(true);
        HBox row = styled(new HBox(cancel, spacer()), "row");
        row.getChildren().addAll(others);
        return row;
    }

    /** A note that wraps in a dialog, and is as high as its lines need. */
    static SentenceView note(Sentence sentence) {
        SentenceView view = new SentenceView(new Pointer(), "note").show(sentence);
        view.setMinHeight(Region.USE_PREF_SIZE);
        return view;
    }
}
