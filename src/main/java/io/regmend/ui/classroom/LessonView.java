package io.regmend.ui.classroom;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The bar above the pattern, with the explanation or the task. */
public final class LessonView extends HBox {
    private static final Messages WORDS = Messages.of("ui");

    public LessonView(LessonViewModel model) {
        Label title = heading("");
        title.textProperty().bind(model.heading());
        SentenceView text = new SentenceView(new Pointer()).follow(model.text());
        text.setId("lesson-text");
        VBox words = stretched(new VBox(3, title, text));
        words.setPrefWidth(0);
        Button back = button(Feather.CHEVRON_LEFT, WORDS.text("lesson.back"), () -> model.turn(-1));
        Button next = button(WORDS.text("lesson.next"), () -> model.turn(1));
        next.setId("next-page");
        back.disableProperty().bind(model.canTurn(-1).map(can -> !can));
        next.disableProperty().bind(model.canTurn(1).map(can -> !can));
        Button leave = styled(button(Feather.X, WORDS.text("lesson.leave"), model::leave), Styles.FLAT);
        shownWhen(model.page().map(Optional::isPresent), styled(this, "lesson"))
                .getChildren()
                .addAll(words, joined(back, next), leave);
        setMinHeight(USE_PREF_SIZE);
    }
}
