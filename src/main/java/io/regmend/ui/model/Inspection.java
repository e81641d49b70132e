package io.regmend.ui.model;

import io.regmend.derive.Diagnosis;
import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.derive.Verdict;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;

/**
 * The selected example with its diagnosis.
 *
 * @param mismatches the labels at which the last paths ended; none if the text matches
 */
public record Inspection(
        Expression expression, Mode mode, String text, Outcome outcome, Sentence sentence, List<Integer> mismatches) {

    static Inspection of(Expression expression, Document document, Slot slot, Budget budget) {
        String text = slot.textIn(document);
        Matcher matcher = new Matcher(expression, document.mode(), budget);
        Diagnosis diagnosis = Diagnosis.of(matcher, text, slot.side() == Side.ACCEPT);
        boolean matches = diagnosis.verdict() == Verdict.MATCH;
        List<Integer> mismatches = matches
                ? List.of()
                : diagnosis.labels().stream().map(Label::number).toList();
        return new Inspection(
                expression, document.mode(), text, slot.side().outcome(matches), diagnosis.sentence(), mismatches);
    }

    static Inspection refused(Expression expression, Document document, Slot slot, Sentence reason) {
        return new Inspection(expression, document.mode(), slot.textIn(document), Outcome.UNKNOWN, reason, List.of());
    }
}
