package io.regmend.match;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The matches of a search in one text, as the flavor's engine lists them.
 *
 * @param stop the limit that ended the search early, so that the text may have more matches
 */
public record MatchesInText(String text, List<Match> matches, Optional<LimitException> stop) {
    /** Lists as many as the limits allow. */
    public static MatchesInText of(Matcher matcher, String text) {
        return of(matcher, text, soFar -> {});
    }

    /** The same, and after each match {@code soFar} may look at the list, which goes on growing. */
    public static MatchesInText of(Matcher matcher, String text, Consumer<List<Match>> soFar) {
        List<Match> matches = new ArrayList<>();
        long groups = matcher.expression().syntax().groupCount();
        try {
            matcher.findEach(text, match -> {
                Limit.MATCHES.check(matches.size() + 1L);
                Limit.CAPTURES.check((matches.size() + 1L) * groups);
                matches.add(match);
                soFar.accept(matches);
                return true;
            });
            return new MatchesInText(text, matches, Optional.empty());
        } catch (LimitException stopped) {
            return new MatchesInText(text, matches, Optional.of(stopped));
        }
    }

    /** Itself, for those who cannot use a part. Throws the {@link #stop} if there is one. */
    public MatchesInText complete() {
        if (stop.isPresent()) {
            throw stop.get();
        }
        return this;
    }

    /** The index of the first match that ends at an offset or later, or else the number of matches. */
    public int firstEndingFrom(int offset) {
        int low = 0;
        int high = matches.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (matches.get(middle).span().end() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
