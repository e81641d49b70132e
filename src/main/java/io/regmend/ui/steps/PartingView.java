package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.diagnose.Parting;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Optional;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The derivative that wins and the one that would meet a mark, side by side in the order of priority. */
final class PartingView extends HBox {
    private static final Messages WORDS = Messages.of("work");

    PartingView(Parting parting, Expression expression, Pointer pointer) {
        styled(this, "parting")
                .getChildren()
                .addAll(
                        way("won", parting.won(), parting.derivatives().get(0), expression, pointer),
                        way("wanted", parting.wanted(), parting.derivatives().get(1), expression, pointer));
    }

    private static VBox way(
            String which, Optional<Label> taker, Sentence derivative, Expression expression, Pointer pointer) {
        Sentence rank = WORDS.sentence("parting." + which);
        Sentence title = taker.map(label -> WORDS.sentence(
                        "parting.takes",
                        rank,
                        Sentence.of(Visible.text(expression.spelling(label)), Sentence.Style.CODE, label.number())))
                .orElse(WORDS.sentence("parting.ends", rank));
        VBox box = styled(
                new VBox(
                        new SentenceView(pointer, "note").withSubscripts().show(title),
                        new SentenceView(pointer, "derivative").withSubscripts().show(derivative)),
                "way",
                which);
        box.setPrefWidth(0);
        return stretched(box);
    }
}
