package io.regmend.match;

import io.regmend.limits.Limit;
import io.regmend.syntax.literal.Replacement;
import java.util.List;

/** Every match of a search in one text, as the flavor's engine lists them. */
public record MatchesInText(String text, List<Match> matches) {
    /** Throws a {@link io.regmend.limits.LimitException} for more than {@link Limit#MATCHES}. */
    public static MatchesInText of(Matcher matcher, String text) {
        List<Match> matches = matcher.findAll(text, Limit.MATCHES.value() + 1);
        Limit.MATCHES.check(matches.size());
        return new MatchesInText(text, matches);
    }

    /** The text with each match replaced. It may not grow past {@link Limit#REPLACED_TEXT}. */
    public String replaced(Replacement replacement) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Match match : matches) {
            result.append(text, copied, match.span().start());
            for (Replacement.Part part : replacement.parts()) {
                result.append(textOf(part, match));
                Limit.REPLACED_TEXT.check(result.length());
            }
            copied = match.span().end();
        }
        return result.append(text, copied, text.length()).toString();
    }

    private String textOf(Replacement.Part part, Match match) {
        if (part instanceof Replacement.Fixed fixed) {
            return fixed.text();
        } else if (part instanceof Replacement.Captured captured) {
            return match.groups()
                    .get(captured.group())
                    .map(span -> span.of(text))
                    .orElse("");
        }
        return part == Replacement.Beside.BEFORE
                ? text.substring(0, match.span().start())
                : text.substring(match.span().end());
    }
}
