package io.regmend.ui.model;

import io.regmend.diagnose.AttemptInText;
import io.regmend.diagnose.Diagnosis;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.match.Verdict;
import io.regmend.repair.locate.Blame;
import io.regmend.repair.search.WrongMatchCause;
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
 * @param inText present for an attempt in the document's text
 */
public record DiagnosedExample(
        Expression expression,
        Mode mode,
        String text,
        Outcome outcome,
        Sentence sentence,
        List<Integer> mismatches,
        Optional<InText> inText) {
    /** One attempt, and all the matches of the search that it is part of. */
    public record InText(AttemptInText attempt, MatchesInText found) {}

    static DiagnosedExample of(Listing listing, AttemptInText attempt) {
        Diagnosis diagnosis = attempt.diagnosis();
        return new DiagnosedExample(
                listing.expression(),
                Mode.SEARCH,
                listing.found().text(),
                diagnosis.verdict() == Verdict.MATCH ? Outcome.PASSES : Outcome.FAILS,
                diagnosis.sentence(),
                diagnosis.labels().stream().map(Label::number).toList(),
                Optional.of(new InText(attempt, listing.found())));
    }

    static DiagnosedExample refused(Listing listing, Sentence reason) {
        return new DiagnosedExample(
                listing.expression(),
                Mode.SEARCH,
                listing.found().text(),
                Outcome.UNKNOWN,
                reason,
                List.of(),
                Optional.empty());
    }

    static DiagnosedExample of(Expression expression, Document document, ExampleSlot slot, Budget budget) {
        String text = slot.textIn(document);
        Matcher matcher = new Matcher(expression, document.mode(), budget);
        Diagnosis diagnosis = Diagnosis.of(matcher, text, slot.side() == Side.ACCEPT);
        boolean matches = diagnosis.verdict() == Verdict.MATCH;
        Optional<Blame> blame = matches && slot.side() == Side.REJECT
                ? WrongMatchCause.of(document.problem(), text, budget)
                : Optional.empty();
        List<Label> atFault = blame.map(Blame::labels).orElse(matches ? List.of() : diagnosis.labels());
        List<Integer> mismatches = atFault.stream().map(Label::number).toList();
        return new DiagnosedExample(
                expression,
                document.mode(),
                text,
                slot.side().outcome(matches),
                blame.map(Blame::sentence).orElse(diagnosis.sentence()),
                mismatches,
                Optional.empty());
    }

    static DiagnosedExample refused(Expression expression, Document document, ExampleSlot slot, Sentence reason) {
        return new DiagnosedExample(
                expression,
                document.mode(),
                slot.textIn(document),
                Outcome.UNKNOWN,
                reason,
                List.of(),
                Optional.empty());
    }
}
