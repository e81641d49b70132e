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
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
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

/** The dialog that makes an exercise, or corrects one. */
public final class AuthorView {
    private static final Messages WORDS = Messages.of("ui");
    private static final int ROWS = 3;
    private static final int LONGEST_NAME = 18;

    private AuthorView() {}

    public static void show(AuthorViewModel model, Scene owner) {
        ExerciseForm form = model.start();
        VBox page = styled(new VBox(), "form");
        Stage stage = Sheets.over(owner, WORDS.text("author.title"), page, Modality.WINDOW_MODAL);
        List<Button> ways = new ArrayList<>(List.of(
                button(
                        WORDS.text(model.ownName().isPresent() ? "author.other" : "author.add"),
                        () -> model.addToSet(stage::close)),
                button(
                        WORDS.text(model.ownName().isPresent() ? "author.fresh" : "author.new"),
                        () -> model.saveAsNewSet(stage::close))));
        model.ownName()
                .ifPresent(name -> ways.add(button(
                        WORDS.text("author.addTo", Visible.head(name, 0, name.length(), LONGEST_NAME)),
                        () -> model.addToOwnSet(stage::close))));
        fill(page, stage, form, Forms.note(model.summary()), ways);
    }

    static void correct(SetViewModel model, int index, Scene owner) {
        ExerciseForm form = model.formOf(index);
        VBox page = styled(new VBox(), "form");
        Stage stage = Sheets.over(owner, WORDS.text("author.correct", index + 1), page, Modality.WINDOW_MODAL);
        VBox target = new VBox(
                12,
                form.target.get().contains("\n")
                        ? examples("author.target", form.target)
                        : Forms.field(
                                "author.target", named("target", codeField(Forms.text(form.target, "author.target")))),
                new HBox(12, examples("author.accept", form.accept), examples("author.reject", form.reject)));
        fill(
                page,
                stage,
                form,
                target,
                List.of(button(WORDS.text("author.save"), () -> model.correct(index, form, stage::close))));
    }

    /** Fills the dialog and shows it. The last of the ways to save gets the highlighted button. */
    private static void fill(VBox page, Stage stage, ExerciseForm form, Node target, List<Button> ways) {
        TextArea statement = named("statement", new TextArea());
        statement.setPromptText(WORDS.text("author.statement.prompt"));
        statement.setWrapText(true);
        for (Button way : ways) {
            way.setMnemonicParsing(false);
            way.disableProperty().bind(not(form.isComplete()));
        }
        named("save-exercise", styled(ways.get(ways.size() - 1), Styles.ACCENT));
        HBox top = new HBox(12, stretched(Forms.field("author.name", Forms.text(form.title, "author.title.prompt"))));
        if (form.hasAlphabet()) {
            top.getChildren()
                    .add(Forms.field(
                            "author.alphabet", codeField(Forms.text(form.alphabet, "author.alphabet.prompt"))));
        }
        page.getChildren().addAll(top, area("author.statement", statement, form.statement), target);
        if (form.hasAsciiFlag()) {
            page.getChildren().add(named("ascii", Forms.box(WORDS.text("author.ascii"), form.ascii)));
        }
        page.getChildren()
                .addAll(
                        form.hasExtras() ? extras(form) : more(page, stage, form),
                        Forms.buttons(stage, "dialog.cancel", ways.toArray(Button[]::new)));
        stage.show();
    }

    private static Node more(VBox page, Stage stage, ExerciseForm form) {
        Hyperlink more = named("author-more", new Hyperlink(WORDS.text("author.more")));
        more.setOnAction(event -> {
            VBox extras = extras(form);
            page.getChildren().set(page.getChildren().indexOf(more), extras);
            // Otherwise the focus falls to the title, where the next key would overwrite it.
            extras.requestFocus();
            stage.sizeToScene();
            stage.centerOnScreen();
        });
        return more;
    }

    private static VBox examples(String key, StringProperty lines) {
        return stretched(area(key, styled(new TextArea(), "example-lines"), lines));
    }

    private static VBox area(String key, TextArea area, StringProperty text) {
        area.textProperty().bindBidirectional(text);
        area.setPrefRowCount(ROWS);
        VBox field = Forms.field(key, area);
        TabExit.install(field, area);
        return field;
    }

    private static VBox extras(ExerciseForm form) {
        HBox pictures = Segments.of(
                form.pictures(), picture -> WORDS.text("author.picture." + picture), form.picture, form.picture::set);
        FlowPane without = new FlowPane(14, 6, new Label(WORDS.text("author.without")));
        for (FormLimits.Means means : FormLimits.Means.values()) {
            without.getChildren().add(Forms.box(WORDS.text("author.without." + means.id()), form.without(means)));
        }
        HBox bounds = new HBox(
                18,
                Forms.number("author.symbols", form.mostSymbols),
                Forms.number("author.alternatives", form.mostAlternatives));
        return new VBox(
                12,
                new HBox(
                        18,
                        Forms.field("author.picture", pictures),
                        stretched(
                                Forms.field("author.start", codeField(Forms.text(form.start, "author.title.prompt"))))),
                Forms.field("author.form", new VBox(8, bounds, without)));
    }
}
