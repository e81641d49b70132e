package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Label;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A part repeats more or less often than the pattern allows: {@code \d{3}} becomes {@code \d{3,4}}. */
final class RepeatMore implements Edit {
    private static final int MOST_STEPS = 6;
    private static final int LONGEST_RUN = 4;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        Set<Node.Repeat> repeats = new LinkedHashSet<>();
        for (Slip slip : blame.slips()) {
            int extra = slip.found().codePointCount(0, slip.found().length())
                    - slip.wanted().size();
            for (Label label : extra < 0 ? slip.wanted().stream().distinct().toList() : slip.labels()) {
                for (Node node : outline.enclosing(label.node())) {
                    if (node instanceof Node.Repeat repeat) {
                        repeats.add(repeat);
                        widened(repeat.quantifier(), extra)
                                .forEach(counts -> offer.accept(Counts.change(repeat, counts, 0, outline)));
                    } else if (extra > 0 && isRepeatable(node, outline)) {
                        repeat(node, extra, outline, offer);
                    }
                    if (extra > 1 && slip.before().equals(Optional.of(label))) {
                        repeatRuns(node, outline, offer);
                    }
                }
            }
        }
        repeats.forEach(repeat -> fit(repeat, blame, offer));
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

    /** Both ends of a count at once, to what the good examples have. */
    private static void fit(Node.Repeat repeat, Blame blame, Consumer<Change> offer) {
        IntSummaryStatistics lengths = blame.good().lengths(repeat);
        Quantifier old = repeat.quantifier();
        if (repeat.body().children().isEmpty() && lengths.getMin() < old.min() && lengths.getMax() > old.max()) {
            Stream.of(lengths.getMax(), Quantifier.UNBOUNDED)
                    .map(max -> old.withCounts(lengths.getMin(), max))
                    .forEach(counts -> offer.accept(Counts.change(repeat, counts, Weights.REACH, blame.outline())));
        }
    }

    private static void repeat(Node node, int extra, Outline outline, Consumer<Change> offer) {
        double cost = node instanceof Node.Literal ? Weights.ADDITION + Weights.PER_SYMBOL : Weights.COMMON;
        String text = outline.text(node);
        offer.accept(new Change(outline.quantify(node, Quantifier.PLUS), cost, Counts.words(text, Quantifier.PLUS)));
        offer.accept(new Change(
                outline.quantify(node, Quantifier.STAR), cost + Weights.REACH, Counts.words(text, Quantifier.STAR)));
        if (extra <= MOST_STEPS && outline.notation().hasClassesAndCounts()) {
            for (Quantifier counts :
                    List.of(Quantifier.greedy(1, 1 + extra), Quantifier.greedy(1 + extra, 1 + extra))) {
                offer.accept(
                        new Change(outline.quantify(node, counts), cost + Weights.REACH, Counts.words(text, counts)));
            }
        }
    }

    /** The text goes on as it did just before: {@code \d+,} becomes {@code (?:\d+,)+}. */
    private static void repeatRuns(Node last, Outline outline, Consumer<Change> offer) {
        outline.parent(last).filter(Node.Sequence.class::isInstance).ifPresent(sequence -> {
            int end = outline.index(last);
            for (int start = Math.max(0, end - LONGEST_RUN + 1); start < end; start++) {
                Node run = outline.run(sequence, start, end);
                offer.accept(new Change(
                        outline.quantify(run, Quantifier.PLUS),
                        Weights.ADDITION + Weights.PER_SYMBOL,
                        Counts.words(outline.text(run), Quantifier.PLUS)));
            }
        });
    }

    private static boolean isRepeatable(Node node, Outline outline) {
        boolean operand = node instanceof Node.Literal
                || node instanceof Node.SymbolClass
                || (node instanceof Node.Group group && !group.kind().isLookaround());
        return operand && outline.repetition(node).isEmpty();
    }
}
