package io.regmend.ui.homework;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.Sheets;
import io.regmend.words.Messages;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** The dialog in which a student gives their name and saves their answers. */
public final class HandInView {
    private static final Messages WORDS = Messages.of("ui");

    private HandInView() {}

    public static void show(HandInViewModel model, Scene owner) {
        model.start(standing -> {
            VBox page = styled(new VBox(), "form");
            Stage stage = Sheets.over(owner, WORDS.text("handIn.title"), page, Modality.WINDOW_MODAL);
            Button save = named(
                    "save-answers",
                    styled(button(WORDS.text("handIn.save"), () -> model.save(stage::close)), Styles.ACCENT));
            save.setDefaultButton(true);
            save.disableProperty().bind(model.name().map(String::isBlank));
            page.getChildren()
                    .addAll(
                            named("standing", new SentenceView(new Pointer()).show(standing)),
                            Forms.field(
                                    "handIn.name",
                                    named("student-name", Forms.text(model.name(), "handIn.name.prompt"))),
                            Forms.note(WORDS.sentence("handIn.holds")),
                            Forms.buttons(stage, "dialog.cancel", save));
            stage.show();
        });
    }
}
