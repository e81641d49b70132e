package io.regmend.ui.diagnosis;

import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styleOf;

import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.OutcomeSign;
import io.regmend.ui.parts.SentenceView;
import javafx.scene.layout.HBox;

/** The coloured line under the pattern. */
public final class DiagnosisView extends HBox {
    public DiagnosisView(DiagnosisViewModel model, Pointer pointer) {
        OutcomeSign sign = new OutcomeSign();
        SentenceView sentence = new SentenceView(pointer);
        sentence.setId("diagnosis");
        getChildren().addAll(sign, stretched(sentence));
        setSpacing(8);
        setMinHeight(USE_PREF_SIZE);
        model.line().subscribe(line -> {
            getStyleClass().setAll("diagnosis", styleOf(line.outcome()));
            sign.show(line.outcome());
            sentence.show(line.sentence());
        });
    }
}
