package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.words.Sentence;
import java.util.function.Supplier;

/** The price and the words for giving a repetition other counts. */
final class Counts {
    private Counts() {}

    static Change change(Node.Repeat repeat, Quantifier counts, double surcharge, Outline outline) {
        Quantifier old = repeat.quantifier();
        double cost = Weights.COMMON + surcharge;
        if (isBraced(old) != isBraced(counts) || (isBraced(old) && old.isUnbounded() != counts.isUnbounded())) {
            cost += Weights.REACH;
        }
        boolean bounded = !old.isUnbounded() && !counts.isUnbounded();
        int steps = Math.max(Math.abs(old.min() - counts.min()), bounded ? Math.abs(old.max() - counts.max()) : 1);
        cost += Weights.PER_SYMBOL * Math.min(2, steps - 1);
        // A count that was exact was meant to be; and * for + is the commonest slip of all.
        boolean staysExact = old.min() == old.max() && counts.min() == counts.max();
        cost -= staysExact || (old.isUnbounded() && counts.isUnbounded()) ? Weights.PER_SYMBOL : 0;
        return new Change(outline.requantify(repeat, counts), cost, words(outline.text(repeat.body()), counts));
    }

    static Supplier<Sentence> words(String body, Quantifier counts) {
        String key;
        if (counts.isUnbounded()) {
            key = counts.min() == 0 ? "count.any" : counts.min() == 1 ? "count.some" : "count.atLeast";
        } else if (counts.min() == counts.max()) {
            key = counts.min() == 1 ? "count.once" : "count.exactly";
        } else {
            key = counts.isOptional() ? "optional" : "count.between";
        }
        return Phrases.say(key, body, counts.min(), counts.max());
    }

    private static boolean isBraced(Quantifier quantifier) {
        return quantifier.min() > 1 || (quantifier.max() > 1 && !quantifier.isUnbounded());
    }
}
