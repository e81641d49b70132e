package io.regmend.ui.menus;

import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.Sheets;
import io.regmend.words.Messages;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** A page that says how to read the window. */
final class Guide {
    private static final Messages WORDS = Messages.of("ui");
    private static final List<String> TOPICS =
            List.of("labels", "steps", "faulty", "guards", "automaton", "fixes", "examples");

    private Guide() {}

    static void show(Scene owner) {
        VBox page = styled(new VBox(), "guide");
        for (String topic : TOPICS) {
            SentenceView text = new SentenceView(new Pointer());
            text.show(WORDS.sentence("guide." + topic + ".text"));
            page.getChildren().add(new VBox(4, heading(WORDS.text("guide." + topic)), text));
        }
        Stage stage = Sheets.over(owner, WORDS.text("guide.title"), page, Modality.WINDOW_MODAL);
        Button close = Controls.button(WORDS.text("guide.close"), stage::close);
        close.setCancelButton(true);
        page.getChildren().add(close);

        stage.show();
    }
}
