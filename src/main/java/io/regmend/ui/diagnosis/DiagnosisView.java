package io.regmend.ui.diagnosis;

import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styleOf;

import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.OutcomeSign;
import io.regmend.ui.parts.SentenceView;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.HBox;

/** A coloured line with a verdict, such as the one under the pattern. */
public final class DiagnosisView extends HBox {
    public DiagnosisView(ObservableValue<DiagnosisViewModel.Line> lines, Pointer pointer, String id) {
        OutcomeSign sign = new OutcomeSign();
        SentenceView sentence = new SentenceView(pointer);
        sentence.setId(id);
        getChildren().addAll(sign, stretched(sentence));
        setSpacing(8);
        setMinHeight(USE_PREF_SIZE);
        lines.subscribe(line -> {
            getStyleClass().setAll("diagnosis", styleOf(line.outcome()));
            sign.show(line.outcome());
            sentence.show(line.sentence());
        });
    }
}
