package io.regmend.ui.lesson;

import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.classroom.lesson.Prediction;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The question of a page: its choices, and once one is picked, the reason. */
final class PredictionView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    PredictionView(Prediction prediction, OptionalInt picked, IntConsumer choose) {
        styled(this, "stack");
        for (int index = 0; index < prediction.choices().size(); index++) {
            int own = index;
            Sentence words = Sentence.marked(prediction.choices().get(index));
            SentenceView text = new SentenceView(new Pointer()).show(words);
            boolean right = picked.isPresent() && index == prediction.right();
            boolean wrong = !right && picked.equals(OptionalInt.of(index));
            Label sign = styled(new Label(right ? "✓" : wrong ? "✕" : Character.toString('A' + index % 26)), "sign");
            sign.setMinWidth(16);
            HBox choice = named(
                    "choice-" + (index + 1),
                    styled(
                            new HBox(sign, stretched(text)),
                            "choice",
                            right ? "right" : wrong ? "wrong" : picked.isEmpty() ? "open" : "other"));
            choice.setAccessibleRole(AccessibleRole.BUTTON);
            choice.setAccessibleText(words.text());
            choice.setFocusTraversable(picked.isEmpty());
            choice.setOnMouseClicked(event -> choose.accept(own));
            choice.setOnKeyPressed(key -> {
                if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE) {
                    choose.accept(own);
                }
            });
            getChildren().add(choice);
        }
        picked.ifPresent(index -> getChildren()
                .add(named(
                        "why",
                        new SentenceView(new Pointer())
                                .show(WORDS.sentence(
                                        index == prediction.right() ? "lesson.right" : "lesson.wrong",
                                        Sentence.marked(prediction.why()))))));
    }
}
