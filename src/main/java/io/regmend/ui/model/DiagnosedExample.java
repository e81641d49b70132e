package io.regmend.ui.model;

import io.regmend.automata.RunVerdict;
import io.regmend.claim.Breach;
import io.regmend.claim.Claim;
import io.regmend.claim.ClaimedText;
import io.regmend.diagnose.AttemptInText;
import io.regmend.diagnose.Diagnosis;
import io.regmend.diagnose.UnmetClaim;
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
 * @param mismatches the labels at which the last paths ended. If the text matches but should not, they are the labels
 *     that let it through.
 * @param inText present for an attempt in the document's text, or at a mark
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
    public record InText(AttemptInText attempt, MatchesInText found, Optional<UnmetClaim.Explained> mark) {}

    /** Why a mark is not met, in the text or in an example. */
    static DiagnosedExample of(Matcher matcher, ClaimedText claimed, MatchesInText found, Breach breach) {
        UnmetClaim.Explained why = UnmetClaim.explain(matcher, claimed, found, breach);
        Diagnosis diagnosis = why.attempt().diagnosis();
        return new DiagnosedExample(
                matcher.expression(),
                claimed.mode(),
                found.text(),
                Outcome.FAILS,
                diagnosis.sentence(),
                diagnosis.labels().stream().map(Label::number).toList(),
                Optional.of(new InText(why.attempt(), found, Optional.of(why))));
    }

    /** The explanation of a mark, if this diagnosis is about a mark that is not met. */
    public Optional<UnmetClaim.Explained> mark() {
        return inText.flatMap(InText::mark);
    }

    static DiagnosedExample of(Listing listing, AttemptInText attempt) {
        Diagnosis diagnosis = attempt.diagnosis();
        return new DiagnosedExample(
                listing.expression(),
                Mode.SEARCH,
                listing.found().text(),
                diagnosis.verdict() == Verdict.MATCH ? Outcome.PASSES : Outcome.FAILS,
                diagnosis.sentence(),
                diagnosis.labels().stream().map(Label::number).toList(),
                Optional.of(new InText(attempt, listing.found(), Optional.empty())));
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
        if (slot.side() == Side.ACCEPT && !document.claims().in(text).isEmpty()) {
            ClaimedText claimed = document.claimedExample(text);
            MatchesInText found = claimed.search(matcher);
            // If nothing matches at all, the usual diagnosis says more than an unmet mark for a group would.
            Optional<Breach> breach = claimed
                    .breaches(found, expression.syntax().groupCount())
                    .stream()
                    .filter(one -> !found.matches().isEmpty()
                            || one.claim().kind() == Claim.Kind.MATCH
                            || one.objection().isPresent())
                    .findFirst();
            if (breach.isPresent()) {
                return of(matcher, claimed, found, breach.get());
            }
        }
        Diagnosis diagnosis = Diagnosis.of(matcher, text, slot.side() == Side.ACCEPT);
        boolean matches = diagnosis.verdict() == Verdict.MATCH;
        Optional<Sentence> ofRun =
                document.drawnAsPattern().map(drawn -> RunVerdict.of(drawn.automaton(), text, budget));
        Optional<Blame> blame = ofRun.isEmpty() && matches && slot.side() == Side.REJECT
                ? WrongMatchCause.of(document.problem(), text, budget)
                : Optional.empty();
        List<Label> atFault = blame.map(Blame::labels).orElse(matches ? List.of() : diagnosis.labels());
        List<Integer> mismatches = atFault.stream().map(Label::number).toList();
        return new DiagnosedExample(
                expression,
                document.mode(),
                text,
                slot.side().outcome(matches),
                ofRun.or(() -> blame.map(Blame::sentence)).orElse(diagnosis.sentence()),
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
