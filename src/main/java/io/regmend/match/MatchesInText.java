package io.regmend.match;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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

    /** Lists the matches, and shows the growing list to {@code soFar} after each one. */
    public static MatchesInText of(Matcher matcher, String text, Consumer<List<Match>> soFar) {
        List<Match> matches = new ArrayList<>();
        long groups = matcher.expression().syntax().groupCount();
        try {
            matcher.findEach(text, Integer.MAX_VALUE, match -> {
                Limit.MATCHES.check(matches.size() + 1L);
                Limit.CAPTURES.check((matches.size() + 1L) * groups);
                matches.add(match);
                soFar.accept(matches);
            });
            return new MatchesInText(text, matches, Optional.empty());
        } catch (LimitException stopped) {
            return new MatchesInText(text, matches, Optional.of(stopped));
        }
    }

    /** Returns this list if it has all the matches, and otherwise throws the {@link #stop}. */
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

    /** The index of the match that holds the symbol at an offset, or else of an empty one just before it. */
    public OptionalInt indexAt(int offset) {
        int next = firstEndingFrom(offset + 1);
        if (next < matches.size() && matches.get(next).span().contains(offset)) {
            return OptionalInt.of(next);
        }
        return next > 0 && matches.get(next - 1).span().equals(Span.at(offset))
                ? OptionalInt.of(next - 1)
                : OptionalInt.empty();
    }
}
