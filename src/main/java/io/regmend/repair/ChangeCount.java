package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A part repeats more or less often than the pattern allows: {@code \d{3}} becomes {@code \d{3,4}}. */
final class ChangeCount implements Edit {
    private static final int MOST_STEPS = 6;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        for (Slip slip : blame.slips()) {
            int extra = slip.found().codePointCount(0, slip.found().length())
                    - slip.wanted().size();
            for (Label label : extra < 0 ? slip.wanted().stream().distinct().toList() : slip.labels()) {
                for (Node node : outline.enclosing(label.node())) {
                    if (node instanceof Node.Repeat repeat) {
                        widened(repeat.quantifier(), extra)
                                .forEach(counts -> offer.accept(recount(repeat, counts, outline)));
                    } else if (extra > 0 && isRepeatable(node, outline)) {
                        repeat(node, extra, outline, offer);
                    }
                }
            }
        }
        if (blame.tooWide()) {
            for (Node node : outline.nodes()) {
                if (node instanceof Node.Repeat repeat) {
                    narrowed(repeat.quantifier()).forEach(counts -> offer.accept(recount(repeat, counts, outline)));
                }
            }
        }
    }

    /** The steps go up to the number of symbols that are missing or extra, since a round reads at least one. */
    private static List<Quantifier> widened(Quantifier old, int extra) {
        List<Quantifier> counts = new ArrayList<>();
        IntStream.concat(IntStream.rangeClosed(1, Math.min(Math.abs(extra), MOST_STEPS)), IntStream.of(Math.abs(extra)))
                .filter(step -> step > 0 && (extra < 0 ? step <= old.min() : step < Quantifier.UNBOUNDED - old.max()))
                .forEach(step -> {
                    int moved = extra < 0 ? old.min() - step : old.max() + step;
                    counts.add(extra < 0 ? old.withCounts(moved, old.max()) : old.withCounts(old.min(), moved));
                    if (old.min() == old.max() && moved > 0) {
                        counts.add(old.withCounts(moved, moved));
                    }
                });
        if (extra > 0 && !old.isUnbounded()) {
            counts.add(old.withCounts(old.min(), Quantifier.UNBOUNDED));
        }
        return counts;
    }

    private static List<Quantifier> narrowed(Quantifier old) {
        List<Quantifier> counts = new ArrayList<>();
        for (int step = 1; step <= Math.min(MOST_STEPS, old.max() - old.min()); step++) {
            counts.add(old.withCounts(old.min() + step, old.max()));
            int max = old.isUnbounded() ? old.min() + step - 1 : old.max() - step;
            if (max > 0) {
                counts.add(old.withCounts(old.min(), max));
            }
        }
        return counts;
    }

    private static Change recount(Node.Repeat repeat, Quantifier counts, Outline outline) {
        Quantifier old = repeat.quantifier();
        double cost = Weights.COMMON;
        if (isCount(old) != isCount(counts) || (isCount(old) && old.isUnbounded() != counts.isUnbounded())) {
            cost += Weights.REACH;
        }
        boolean bounded = !old.isUnbounded() && !counts.isUnbounded();
        int steps = Math.max(Math.abs(old.min() - counts.min()), bounded ? Math.abs(old.max() - counts.max()) : 1);
        cost += Weights.PER_SYMBOL * Math.min(2, steps - 1);
        return new Change(outline.requantify(repeat, counts), cost, describe(outline.text(repeat.body()), counts));
    }

    private static void repeat(Node node, int extra, Outline outline, Consumer<Change> offer) {
        double cost = node instanceof Node.Literal ? Weights.ADDITION + Weights.PER_SYMBOL : Weights.COMMON;
        String text = outline.text(node);
        offer.accept(new Change(outline.quantify(node, Quantifier.PLUS), cost, describe(text, Quantifier.PLUS)));
        if (extra <= MOST_STEPS && outline.notation().hasClassesAndCounts()) {
            for (Quantifier counts :
                    List.of(Quantifier.greedy(1, 1 + extra), Quantifier.greedy(1 + extra, 1 + extra))) {
                offer.accept(new Change(outline.quantify(node, counts), cost + Weights.REACH, describe(text, counts)));
            }
        }
    }

    private static boolean isRepeatable(Node node, Outline outline) {
        boolean operand = node instanceof Node.Literal
                || node instanceof Node.SymbolClass
                || (node instanceof Node.Group group && !group.kind().isLookaround());
        return operand && outline.repetition(node).isEmpty();
    }

    /** Whether it is written in braces. */
    private static boolean isCount(Quantifier quantifier) {
        return quantifier.min() > 1 || (quantifier.max() > 1 && !quantifier.isUnbounded());
    }

    private static Supplier<Sentence> describe(String body, Quantifier counts) {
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
}
