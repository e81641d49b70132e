package io.regmend.ui.homework;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.Sheets;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** The dialog of a set: its exercises on the left, and the ways to hand it out on the right. */
public final class HandOutView {
    private static final Messages WORDS = Messages.of("ui");

    private HandOutView() {}

    public static void show(HandOutViewModel model, SetViewModel set, Scene owner) {
        VBox page = styled(new VBox(), "form", "hand-out");
        Stage stage = Sheets.over(owner, WORDS.text("handOut.title"), page, Modality.WINDOW_MODAL);
        SentenceView saved = named("handed-out", Forms.note(Sentence.plain(" ")));
        Button file = named(
                "save-set",
                styled(button(WORDS.text("handOut.save"), () -> model.saveSet(saved::show)), Styles.ACCENT));
        Button sheet = named(
                "save-worksheet", button(WORDS.text("handOut.worksheet"), () -> model.saveWorksheet(saved::show)));
        Stream.of(file, sheet).forEach(button -> button.disableProperty().bind(not(model.isFit())));
        VBox ways = styled(
                new VBox(
                        named("set-faults", new SentenceView(new Pointer(), "caution").follow(model.faults())),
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
                        saved),
                "ways");
        HBox body = new HBox(24, new SetView(set, stage), stretched(scrolling(ways)));
        VBox.setVgrow(body, Priority.ALWAYS);
        page.getChildren()
                .addAll(
                        body,
                        Forms.buttons(
                                stage,
                                "dialog.close",
                                button(
                                        WORDS.text("set.other"),
                                        () -> model.choose(() -> saved.show(Sentence.plain(" "))))));
        stage.show();
        file.requestFocus();
    }
}
