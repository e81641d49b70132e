package io.regmend.ui.diagnosis;

import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.ParseResult;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** Picks the one sentence to show: about the pattern if it cannot be read, and else about the selected example. */
public final class DiagnosisViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final ObservableValue<Line> line;

    public record Line(Outcome outcome, Sentence sentence) {}

    public DiagnosisViewModel(Analysis analysis) {
        line = Bindings.createObjectBinding(
                () -> lineOf(analysis), analysis.reading(), analysis.inspection(), analysis.verdicts());
    }

    public ObservableValue<Line> line() {
        return line;
    }

    private static Line lineOf(Analysis analysis) {
        if (analysis.reading().getValue() instanceof ParseResult.Invalid invalid) {
            return new Line(Outcome.FAILS, invalid.reason());
        }
        boolean noExamples = analysis.verdicts().getValue().size() == 0;
        return analysis.inspection()
                .getValue()
                .map(inspection -> new Line(
                        inspection.outcome(),
                        Sentence.join(
                                " ",
                                List.of(
                                        inspection.sentence(),
                                        analysis.verdicts().getValue().elsewhere(inspection.text())))))
                .orElse(new Line(Outcome.UNKNOWN, WORDS.sentence(noExamples ? "diagnosis.noExamples" : "status.busy")));
    }
}
