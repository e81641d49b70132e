package io.regmend.derive;

import io.regmend.syntax.Span;
import io.regmend.term.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * What a path remembers to copy a quirk of Java. After {@code (?:(a)*b)+} has matched "abab", Java reports the first a
 * as group 1, and not the last. See {@link Term.Capture#reportsEarlyRound}.
 *
 * @param following the group whose loop is running beyond its minimum for the first time, or 0 if there is none
 * @param kept for each group whose loop has done that and ended, the capture that the match will report
 */
record EarlyRounds(int following, Map<Integer, Span> kept) {
    static final EarlyRounds NONE = new EarlyRounds(0, Map.of());

    EarlyRounds following(int group, IntFunction<Optional<Span>> captured) {
        if (group == following) {
            return this;
        }
        EarlyRounds settled = settled(captured);
        return settled.kept.containsKey(group) ? settled : new EarlyRounds(group, settled.kept);
    }

    EarlyRounds settled(IntFunction<Optional<Span>> captured) {
        if (following == 0) {
            return this;
        }
        Map<Integer, Span> more = new HashMap<>(kept);
        captured.apply(following).ifPresent(span -> more.put(following, span));
        return new EarlyRounds(0, Map.copyOf(more));
    }
}
