package io.regmend.cli.report;

import io.regmend.claim.Breach;
import io.regmend.claim.ClaimedText;
import io.regmend.cli.terminal.Printer;
import io.regmend.diagnose.UnmetClaim;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.syntax.LineStarts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;

/** Prints the marks that are not met, each with its cause. */
public record BreachReport(Printer out, Matcher matcher) {
    private static final Messages WORDS = Messages.of("cli");
    private static final int LONGEST_QUOTE = 60;

    /** Prints at most {@code most} unmet marks of a text. Returns how many are unmet in all. */
    public int print(ClaimedText claimed, int most) {
        Matcher searching = matcher.inMode(claimed.mode());
        MatchesInText found = claimed.search(searching);
        List<Breach> breaches =
                claimed.breaches(found, matcher.expression().syntax().groupCount());
        LineStarts lines = LineStarts.of(claimed.text());
        breaches.stream().limit(most).forEach(breach -> {
            Sentence place = lines.count() > 1
                    ? WORDS.sentence(
                            "check.mark.line",
                            lines.lineOf(breach.claim().span().start()) + 1)
                    : WORDS.sentence("check.mark.example", Visible.quoted(claimed.text(), LONGEST_QUOTE));
            out.line(WORDS.sentence("check.mark", place, claimed.describe(breach.claim())));
            out.block(
                    "",
                    2,
                    List.of(UnmetClaim.explain(searching, claimed, found, breach)
                            .attempt()
                            .diagnosis()
                            .sentence()));
        });
        return breaches.size();
    }
}
