package io.regmend.ui.model;

import io.regmend.limits.LimitException;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import java.util.List;

/**
 * The matches of a search, as far as they are shown.
 *
 * @param more whether the search was cut short, so that the text may have others
 */
public record SearchMatches(List<Match> matches, boolean more) {
    public static final int MOST = 1_000;

    /** Finds up to {@code most} matches. The list is empty in whole-text mode, where nothing is searched for. */
    public static SearchMatches in(String text, Matcher matcher, int most) {
        if (matcher.mode() != Mode.SEARCH) {
            return new SearchMatches(List.of(), false);
        }
        try {
            List<Match> all = matcher.findAll(text, most + 1);
            return new SearchMatches(all.stream().limit(most).toList(), all.size() > most);
        } catch (LimitException e) {
            // The first match decides the verdict, and may be cheap where the rest of the text is not.
            return new SearchMatches(matcher.find(text).stream().toList(), true);
        }
    }
}
