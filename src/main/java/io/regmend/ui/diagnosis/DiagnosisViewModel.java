package io.regmend.ui.diagnosis;

import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.ParseResult;
import io.regmend.ui.model.TextAnalysis;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/**
 * Picks the one sentence to show. If the pattern cannot be read, it is about that. Otherwise it is about the selected
 * example, or about the attempt to match in the text.
 */
public final class DiagnosisViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final ObservableValue<Line> line;

    public record Line(Outcome outcome, Sentence sentence) {}

    /**
     * While {@code instead} has a line, such as the verdict on an exercise, that line is shown in place of ours. While
     * the pattern is {@code wrapped} in program code, it gets no diagnosis, since that would be about the code.
     */
    public DiagnosisViewModel(
            Editor editor,
            Analysis analysis,
            TextAnalysis text,
            ObservableValue<Boolean> wrapped,
            ObservableValue<Optional<Line>> instead) {
        line = Bindings.createObjectBinding(
                () -> instead.getValue()
                        .or(() -> Optional.of(new Line(Outcome.UNKNOWN, WORDS.sentence("diagnosis.wrapped")))
                                .filter(any -> wrapped.getValue()))
                        .orElseGet(() -> lineOf(
                                analysis, idle(editor.document(), text.inView().getValue()))),
                instead,
                wrapped,
                editor.state(),
                text.inView(),
                analysis.reading(),
                analysis.inspection(),
                analysis.verdicts());
    }

    public ObservableValue<Line> line() {
        return line;
    }

    /** The key of the message to show when nothing is inspected. */
    private static String idle(Document document, boolean onText) {
        if (onText) {
            return document.text().isEmpty()
                    ? "diagnosis.noText"
                    : document.pattern().isEmpty() ? "diagnosis.noPattern" : "status.busy";
        }
        return document.accept().isEmpty() && document.reject().isEmpty() ? "diagnosis.noExamples" : "status.busy";
    }

    private static Line lineOf(Analysis analysis, String idle) {
        if (analysis.reading().getValue() instanceof ParseResult.Invalid invalid) {
            return new Line(Outcome.FAILS, invalid.reason());
        }

        return analysis.inspection()
                .getValue()
                .map(inspection -> new Line(
                        inspection.outcome(),
                        Sentence.join(
                                " ",
                                List.of(
                                        inspection.sentence(),
                                        analysis.verdicts().getValue().elsewhere(inspection.text())))))
                .orElse(new Line(Outcome.UNKNOWN, WORDS.sentence(idle)));
    }
}
