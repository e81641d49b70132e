package io.regmend.ui.homework;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.codeField;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.classroom.FormLimits;
import io.regmend.ui.keys.TabExit;
import io.regmend.ui.parts.Segments;
import io.regmend.ui.parts.Sheets;
import io.regmend.words.Messages;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** The dialog that makes an exercise. */
public final class AuthorView {
    private static final Messages WORDS = Messages.of("ui");

    private AuthorView() {}

    public static void show(AuthorViewModel model, Scene owner) {
        TextArea statement = named("statement", new TextArea());
        statement.textProperty().bindBidirectional(model.statement());
        statement.setPromptText(WORDS.text("author.statement.prompt"));
        statement.setWrapText(true);
        statement.setPrefRowCount(3);
        VBox statementField = Forms.field("author.statement", statement);
        TabExit.install(statementField, statement);
        VBox page = styled(new VBox(), "form");
        Stage stage = Sheets.over(owner, WORDS.text("author.title"), page, Modality.WINDOW_MODAL);
        Button add = button(WORDS.text("author.add"), () -> model.addToSet(stage::close));
        Button create = styled(button(WORDS.text("author.new"), () -> model.saveAsNewSet(stage::close)), Styles.ACCENT);
        Stream.of(add, create).forEach(button -> button.disableProperty().bind(not(model.isComplete())));
        VBox extras = extras(model);
        extras.setVisible(false);
        extras.managedProperty().bind(extras.visibleProperty());
        Hyperlink more = named("author-more", new Hyperlink(WORDS.text("author.more")));
        more.setOnAction(event -> {
            extras.setVisible(true);
            page.getChildren().remove(more);
            stage.sizeToScene();
            stage.centerOnScreen();
        });
        page.getChildren()
                .addAll(
                        Forms.field("author.name", Forms.text(model.title(), "author.title.prompt")),
                        statementField,
                        more,
                        extras,
                        Forms.note(model.summary()),
                        Forms.buttons(stage, "dialog.cancel", add, create));
        stage.show();
    }

    private static VBox extras(AuthorViewModel model) {
        if (!model.pictures().contains(model.picture().get())) {
            model.picture().set(AuthorViewModel.Picture.NONE);
        }
        HBox pictures = Segments.of(
                model.pictures(),
                picture -> WORDS.text("author.picture." + picture),
                model.picture(),
                model.picture()::set);
        FlowPane without = new FlowPane(14, 6, new Label(WORDS.text("author.without")));
        for (FormLimits.Means means : FormLimits.Means.values()) {
            without.getChildren().add(Forms.box(WORDS.text("author.without." + means.id()), model.without(means)));
        }
        HBox bounds = new HBox(
                18,
                Forms.number("author.symbols", model.mostSymbols()),
                Forms.number("author.alternatives", model.mostAlternatives()));
        return new VBox(
                12,
                new HBox(
                        18,
                        Forms.field("author.picture", pictures),
                        stretched(Forms.field(
                                "author.start", codeField(Forms.text(model.start(), "author.title.prompt"))))),
                Forms.field("author.form", new VBox(8, bounds, without)));
    }
}
