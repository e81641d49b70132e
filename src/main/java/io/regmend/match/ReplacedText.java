package io.regmend.match;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.syntax.Span;
import io.regmend.syntax.literal.Replacement;
import java.util.ArrayList;
import java.util.List;

/**
 * A text with each match replaced.
 *
 * @param insertions where in it each replacement stands, match by match
 */
public record ReplacedText(String text, List<Span> insertions) {
    /** Throws a {@link io.regmend.limits.LimitException} if matches are missing, or past {@link Limit#REPLACED_TEXT}. */
    public static ReplacedText of(MatchesInText found, Replacement replacement, Budget budget) {
        String text = found.complete().text();
        StringBuilder result = new StringBuilder(text.length());
        List<Span> insertions = new ArrayList<>(found.matches().size());
        int copied = 0;
        for (Match match : found.matches()) {
            int start = result.append(text, copied, match.span().start()).length();
            budget.spend(1 + replacement.parts().size());
            for (Replacement.Part part : replacement.parts()) {
                result.append(textOf(part, match, text));
                Limit.REPLACED_TEXT.check(result.length());
            }
            insertions.add(new Span(start, result.length()));
            copied = match.span().end();
        }
        return new ReplacedText(result.append(text, copied, text.length()).toString(), insertions);
    }

    private static String textOf(Replacement.Part part, Match match, String text) {
        if (part instanceof Replacement.Fixed fixed) {
            return fixed.text();
        } else if (part instanceof Replacement.Captured captured) {
            return match.group(captured.group()).map(span -> span.of(text)).orElse("");
        } else if (part instanceof Replacement.FirstCaptured first) {
            return first.groups().stream()
                    .flatMap(group -> match.group(group).stream())
                    .findFirst()
                    .map(span -> span.of(text))
                    .orElse("");
        }
        return part == Replacement.Beside.BEFORE
                ? text.substring(0, match.span().start())
                : text.substring(match.span().end());
    }
}
