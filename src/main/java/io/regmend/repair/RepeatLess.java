package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A quantifier allows a count that no good text has: {@code \d*} becomes {@code \d+}. */
final class RepeatLess implements Edit {
    private static final int MOST_STEPS = 3;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        for (Node node : blame.outline().nodes()) {
            if (node instanceof Node.Repeat repeat && (blame.tooWide() || blame.isInLookaround(node))) {
                raiseMinimum(repeat, blame, offer);
                if (blame.bad().visits(node) || blame.isInLookaround(node)) {
                    lowerMaximum(repeat, blame, offer);
                }
            }
        }
    }

    private static void raiseMinimum(Node.Repeat repeat, Blame blame, Consumer<Change> offer) {
        Quantifier old = repeat.quantifier();
        boolean visited = blame.bad().visits(repeat) || blame.isInLookaround(repeat);
        IntStream steps = IntStream.rangeClosed(1, visited ? MOST_STEPS : 1).map(step -> old.min() + step);
        IntStream.concat(steps, lengths(repeat, blame).mapToInt(IntSummaryStatistics::getMin))
                .filter(min -> min > old.min() && min <= old.max())
                .forEach(
                        min -> offer.accept(Counts.change(repeat, old.withCounts(min, old.max()), 0, blame.outline())));
    }

    private static void lowerMaximum(Node.Repeat repeat, Blame blame, Consumer<Change> offer) {
        Quantifier old = repeat.quantifier();
        List<Quantifier> counts = new ArrayList<>();
        for (int step = 0; step < MOST_STEPS; step++) {
            counts.add(old.withCounts(
                    old.min(), old.isUnbounded() ? Math.max(1, old.min()) + step : old.max() - step - 1));
        }
        if (old.min() == 0) {
            counts.add(old.withCounts(1, 1));
        }
        lengths(repeat, blame).forEach(good -> {
            counts.add(old.withCounts(old.min(), good.getMax()));
            counts.add(old.withCounts(good.getMin(), good.getMax()));
        });
        counts.stream()
                .filter(fewer -> fewer.max() > 0 && fewer.max() < old.max() && fewer.min() <= fewer.max())
                .forEach(fewer -> {
                    // With two ends to set, an exact count is the plainer guess.
                    double both = fewer.min() == old.min() || fewer.min() == fewer.max() ? 0 : Weights.PER_SYMBOL;
                    offer.accept(Counts.change(repeat, fewer, Weights.PER_SYMBOL / 2 + both, blame.outline()));
                });
    }

    /** The counts that good texts have, where a round is one symbol. */
    private static Stream<IntSummaryStatistics> lengths(Node.Repeat repeat, Blame blame) {
        return Stream.of(repeat)
                .filter(some -> some.body().children().isEmpty())
                .map(blame.good()::lengths)
                .filter(lengths -> lengths.getCount() > 0);
    }
}
