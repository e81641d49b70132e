package io.regmend.repair.edit.narrower;

import io.regmend.repair.edit.Bounds;
import io.regmend.repair.edit.ClassEditor;
import io.regmend.repair.edit.Counts;
import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.Ascii;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Narrows how often a part may come: {@code \d+} becomes {@code \d{5}}, or {@code a*} becomes {@code a+}. */
public final class RepeatLess implements Narrowing {
    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        excess.suspects()
                .forEach(stretch -> stretch.only(Node.Repeat.class).ifPresent(repeat -> {
                    List<Long> good = excess.good().rounds(repeat, excess.parts()).stream()
                            .map(Long::valueOf)
                            .toList();
                    List<Long> bad = excess.bad().rounds(repeat, excess.parts()).stream()
                            .map(Long::valueOf)
                            .toList();
                    Quantifier old = repeat.quantifier();
                    for (Bounds bounds : Bounds.ofCounts(good, bad)) {
                        int min = (int) bounds.least().orElse(old.min());
                        int max = (int) bounds.most().orElse(old.max());
                        if (max > 0 && min <= max) {
                            offer.accept(narrowed(stretch, min, max)
                                    .with(bounds.features())
                                    .with(
                                            "count.ofWords",
                                            isOfWords(stretch)
                                                    && Math.max(
                                                                    min,
                                                                    bounds.most()
                                                                            .orElse(0))
                                                            > 1));
                        }
                    }
                    if (Set.copyOf(good).size() == 1 && good.get(0) > 1 && !good.containsAll(bad)) {
                        offer.accept(Counts.change(
                                        "count.exactly",
                                        stretch,
                                        good.get(0).intValue(),
                                        good.get(0).intValue())
                                .with("count.exactly.shown", Math.log(good.size()))
                                .with("count.ofWords", isOfWords(stretch)));
                    }
                    if (!old.isUnbounded()
                            && old.max() - old.min() > 1
                            && bad.stream().anyMatch(count -> old.min() < count && count < old.max())) {
                        offer.accept(Counts.either(stretch, repeat, old.min(), old.max())
                                .with("count.either.shown", Set.copyOf(good).size()));
                    }
                    if (old.min() == 0
                            && !good.contains(0L)
                            && (good.isEmpty() || stretch.lookaround().isPresent())) {
                        offer.accept(narrowed(stretch, 1, old.max()).with("requires", true));
                    }
                }));
    }

    private static Proposal narrowed(Stretch stretch, int min, int max) {
        return Counts.change(
                max == 1 ? "count.once" : min == 1 && max == Quantifier.UNBOUNDED ? "count.some" : "count.bounded",
                stretch,
                min,
                max);
    }

    /** Whether a class matches words. Words come in all lengths, so a limit on their length is seldom meant. */
    private static boolean isOfWords(Stretch stretch) {
        return ClassEditor.of(stretch)
                .filter(editor -> editor.symbols().containsAll(Ascii.LOWER))
                .isPresent();
    }
}
