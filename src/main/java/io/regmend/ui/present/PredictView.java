package io.regmend.ui.present;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.either;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;

/** Stands in the place of the diagnosis while that would give the answer away. */
public final class PredictView extends FlowPane {
    private static final Messages WORDS = Messages.of("ui");

    public PredictView(PredictViewModel model, Pointer pointer, ObservableValue<Boolean> stepping) {
        SentenceView outcome = new SentenceView(pointer).follow(model.outcome());
        outcome.setId("prediction");
        SentenceView question = new SentenceView(pointer, "heading").follow(model.question());
        Button reveal = styled(button("", model::forward), "compact", Styles.ACCENT);
        reveal.setId("reveal");
        reveal.textProperty()
                .bind(model.isPicking().map(picking -> WORDS.text(picking ? "predict.reveal" : "predict.next")));
        Stream.of(question, outcome).forEach(words -> words.setMaxHeight(USE_PREF_SIZE));
        shownWhen(model.asking(), reveal);
        model.choices().subscribe(choices -> {
            getChildren().setAll(question);
            IntStream.range(0, choices.size())
                    .forEach(i -> getChildren().add(chip(choices.get(i), i + 1, model, pointer)));
            getChildren().addAll(outcome, reveal);
        });
        shownWhen(
                both(
                        stepping,
                        either(
                                model.asking(),
                                model.outcome().map(said -> !said.runs().isEmpty()))),
                styled(this, "predict"));
        setMinHeight(USE_PREF_SIZE);
    }

    private static ToggleButton chip(Sentence choice, int label, PredictViewModel model, Pointer pointer) {
        ToggleButton chip = new ToggleButton(choice.text()) {
            @Override
            public void fire() {
                model.toggle(label);
            }
        };
        chip.setId("pick-" + label);
        chip.setMnemonicParsing(false);
        if (model.picksLabels()) {
            chip.setGraphic(styled(new Label(String.valueOf(label)), "note", "subscript"));
            chip.setContentDisplay(ContentDisplay.RIGHT);
            chip.setAccessibleText(WORDS.text("predict.chip", choice, label));
            chip.hoverProperty().subscribe((before, over) -> pointer.pointAt(over ? List.of(label) : List.of()));
        }
        chip.selectedProperty().bind(model.picked().map(picked -> picked.contains(label)));
        return shownWhen(model.isPicking(), chip);
    }
}
