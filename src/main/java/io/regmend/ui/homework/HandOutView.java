package io.regmend.ui.homework;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.Sheets;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.util.Subscription;

/** The dialog that hands a set out. */
public final class HandOutView {
    private static final Messages WORDS = Messages.of("ui");

    private HandOutView() {}

    public static void show(HandOutViewModel model, Scene owner) {
        VBox page = styled(new VBox(), "form");
        Stage stage = Sheets.over(owner, WORDS.text("handOut.title"), page, Modality.WINDOW_MODAL);
        SentenceView saved = named("handed-out", Forms.note(Sentence.plain(" ")));
        Label title = styled(new Label(model.title()), "page-title");
        Button file = named(
                "save-set",
                styled(button(WORDS.text("handOut.save"), () -> model.saveSet(saved::show)), Styles.ACCENT));
        Button sheet = named(
                "save-worksheet", button(WORDS.text("handOut.worksheet"), () -> model.saveWorksheet(saved::show)));
        page.getChildren()
                .addAll(
                        title,
                        Forms.field(
                                "handOut.file",
                                new VBox(
                                        8,
                                        Forms.number("handOut.hints", model.hints()),
                                        named("seal", Forms.box(WORDS.text("handOut.seal"), model.sealed())),
                                        named(
                                                "secrecy",
                                                new SentenceView(new Pointer(), "note").follow(model.secrecy())),
                                        named(
                                                "left-open",
                                                new SentenceView(new Pointer(), "caution").follow(model.leftOpen())),
                                        file)),
                        Forms.field(
                                "handOut.paper",
                                new VBox(8, Forms.box(WORDS.text("handOut.key"), model.withKey()), sheet)),
                        saved,
                        Forms.buttons(stage, "dialog.close"));
        Subscription resizing = model.sealed().subscribe((before, now) -> Platform.runLater(stage::sizeToScene));
        stage.setOnHidden(event -> resizing.unsubscribe());
        stage.show();
    }
}
