package io.regmend.ui.model;

import io.regmend.derive.Match;
import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.limits.LimitException;
import io.regmend.syntax.Span;
import java.util.List;

/**
 * The matches of a search, as far as they are shown.
 *
 * @param more whether the search was cut short, so that the text may have others
 */
public record Found(List<Match> matches, boolean more) {
    public static final int MOST = 1_000;

    /** Nothing is searched for in a whole text. */
    public static Found in(String text, Matcher matcher, int most) {
        if (matcher.mode() != Mode.SEARCH) {
            return new Found(List.of(), false);
        }
        try {
            List<Match> all = matcher.findAll(text, most + 1);
            return new Found(all.stream().limit(most).toList(), all.size() > most);
        } catch (LimitException e) {
            // The first match decides the verdict, and may be cheap where the rest of the text is not.
            return new Found(matcher.find(text).stream().toList(), true);
        }
    }

    public List<Span> spans() {
        return matches.stream().map(Match::span).toList();
    }
}
