package io.regmend.ui.explain;

import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.explain.Reference;
import io.regmend.syntax.Flavor;
import io.regmend.ui.parts.Sheets;
import io.regmend.words.Messages;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.util.Subscription;

/** A searchable reference to the syntax of the current flavor. It may stay open beside the window. */
public final class ReferenceView {
    private static final Messages WORDS = Messages.of("ui");

    private ReferenceView() {}

    public static void show(ObservableValue<Flavor> flavor, Scene owner) {
        TextField query = new TextField();
        query.setPromptText(WORDS.text("reference.search"));
        VBox lines = new VBox(7);
        Runnable search = () -> {
            lines.getChildren()
                    .setAll(Reference.of(flavor.getValue(), query.getText()).stream()
                            .map(ReferenceView::row)
                            .toList());
            if (lines.getChildren().isEmpty()) {
                lines.getChildren().add(styled(new Label(WORDS.text("reference.none")), "note"));
            }
        };
        query.textProperty().subscribe(typed -> search.run());
        Subscription following = flavor.subscribe((before, now) -> search.run());
        ScrollPane scroller = scrolling(lines);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        Label title = note(flavor.map(now -> WORDS.text("reference.flavor", now.title())));
        Stage stage = Sheets.over(
                owner,
                WORDS.text("reference.title"),
                styled(new VBox(title, query, scroller), "form", "reference"),
                Modality.NONE);
        stage.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setOnHidden(event -> following.unsubscribe());
        stage.show();
    }

    private static HBox row(Reference line) {
        Label meaning = new Label(line.meaning());
        meaning.setWrapText(true);
        return new HBox(12, styled(new Label(line.syntax()), "syntax"), meaning);
    }
}
