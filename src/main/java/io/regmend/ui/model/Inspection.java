package io.regmend.ui.model;

import io.regmend.derive.Diagnosis;
import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.derive.Verdict;
import io.regmend.limits.Budget;
import io.regmend.repair.locate.Blame;
import io.regmend.repair.search.Culprit;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;

/**
 * The selected example with its diagnosis.
 *
 * @param mismatches the labels at which the last paths ended; for a text that should not match and does, those that let it through
 */
public record Inspection(
        Expression expression, Mode mode, String text, Outcome outcome, Sentence sentence, List<Integer> mismatches) {

    static Inspection of(Expression expression, Document document, Slot slot, Budget budget) {
        String text = slot.textIn(document);
        Matcher matcher = new Matcher(expression, document.mode(), budget);
        Diagnosis diagnosis = Diagnosis.of(matcher, text, slot.side() == Side.ACCEPT);
        boolean matches = diagnosis.verdict() == Verdict.MATCH;
        Optional<Blame> leak =
                matches && slot.side() == Side.REJECT ? Culprit.of(document.problem(), text, budget) : Optional.empty();
        List<Label> atFault = leak.map(Blame::labels).orElse(matches ? List.of() : diagnosis.labels());
        List<Integer> mismatches = atFault.stream().map(Label::number).toList();
        return new Inspection(
                expression,
                document.mode(),
                text,
                slot.side().outcome(matches),
                leak.map(Blame::sentence).orElse(diagnosis.sentence()),
                mismatches);
    }

    static Inspection refused(Expression expression, Document document, Slot slot, Sentence reason) {
        return new Inspection(expression, document.mode(), slot.textIn(document), Outcome.UNKNOWN, reason, List.of());
    }
}
