package io.regmend.derive;

import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.term.Term;
import java.util.HashMap;
import java.util.Map;

/**
 * What a path has to remember for the groups that {@link Term.Capture#reportsEarlyRound report an early round}.
 *
 * @param following the group whose loop is past its minimum for the first time, or 0
 * @param kept the captures that such loops ended with
 */
record EarlyRounds(int following, Map<Integer, Span> kept) {
    static final EarlyRounds NONE = new EarlyRounds(0, Map.of());

    /** θ for one more round. A loop that ends at its maximum is never left, so it is settled when it starts again. */
    static Captures entering(Term.Repeat loop, int done, Captures theta) {
        if (!(loop.body() instanceof Term.Capture group && group.reportsEarlyRound())) {
            return theta;
        }
        Quantifier quantifier = loop.quantifier();
        boolean startsAgain = done == 0 && (quantifier.min() > 0 || !quantifier.isUnbounded());
        Captures before = startsAgain ? theta.afterLoop() : theta;
        return done < quantifier.min() ? before : before.pastMinimum(group.group());
    }

    static Captures leaving(Term.Repeat loop, Captures theta) {
        return loop.body() instanceof Term.Capture group && group.reportsEarlyRound() ? theta.afterLoop() : theta;
    }

    EarlyRounds following(int group, Captures theta) {
        if (group == following) {
            return this;
        }
        EarlyRounds settled = settled(theta);
        return settled.kept.containsKey(group) ? settled : new EarlyRounds(group, settled.kept);
    }

    EarlyRounds settled(Captures theta) {
        if (following == 0) {
            return this;
        }
        Map<Integer, Span> more = new HashMap<>(kept);
        theta.span(following).ifPresent(span -> more.put(following, span));
        return new EarlyRounds(0, Map.copyOf(more));
    }
}
