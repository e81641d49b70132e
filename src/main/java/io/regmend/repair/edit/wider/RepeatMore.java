package io.regmend.repair.edit.wider;

import io.regmend.repair.Features;
import io.regmend.repair.edit.Counts;
import io.regmend.repair.edit.Evidence;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Widens how often a part may come. For "7", {@code \d{2}} becomes {@code \d{1,2}}. */
public final class RepeatMore implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        stretch.only(Node.class).filter(node -> !stretch.has(NodeRole.GUARD)).ifPresent(node -> {
            Quantifier old = node instanceof Node.Repeat repeat ? repeat.quantifier() : Quantifier.greedy(1, 1);
            Node body = node instanceof Node.Repeat repeat ? repeat.body() : node;
            List<Integer> rounds = hole.texts().stream()
                    .map(text -> roundsOf(body, text, hole.parts()))
                    .toList();
            int min = Math.min(old.min(), Collections.min(rounds));
            int max = Math.max(old.max(), Collections.max(rounds));
            if (min >= 0 && (max > old.max() || (min < old.min() && node instanceof Node.Repeat))) {
                // Two lengths may be two formats, such as 27 and 2027. Three suggest that any length between will do.
                long lengths = Stream.concat(rounds.stream(), Stream.of(old.min()))
                        .distinct()
                        .count();
                propose(hole, old, Quantifier.greedy(min, max), lengths > 2, offer);
                if (Collections.min(rounds).equals(Collections.max(rounds)) && old.min() == old.max() && min > 0) {
                    if (node instanceof Node.Repeat repeat
                            && !isAnything(body)
                            && Math.abs(rounds.get(0) - old.min()) > 1
                            && hole.parts().notation().has(Notation.Construct.COUNTS)) {
                        offer.accept(Counts.either(stretch, repeat, old.min(), rounds.get(0))
                                .with("count.third", isOneOfTwoCounts(stretch, body)));
                    }
                    offer.accept(Counts.change("count.other", stretch, rounds.get(0), rounds.get(0))
                            .with(Evidence.ofLoss(hole)));
                }
            }
        });
    }

    private static void propose(Hole hole, Quantifier old, Quantifier wider, boolean varied, Consumer<Proposal> offer) {
        int min = wider.min();
        int max = wider.max();
        Stretch stretch = hole.stretch();
        boolean wasFixed = old.min() == old.max() && old.min() > 1;
        boolean fixed = wasFixed && !varied;
        int reach = Math.max(old.min() - min, max - old.max());
        Features features = Features.NONE
                .with(
                        "count.letter",
                        stretch.has(NodeRole.LETTER) && !hole.parts().setting().isFormal())
                .with("count.separator", stretch.has(NodeRole.SEPARATOR))
                .with("count.threeLengths", wasFixed && varied)
                .with("count.cutsText", hole.first().cuts() > 0)
                .with("count.toNone", min == 0 && old.min() > 0)
                .with("count.emptiesItem", min == 0 && old.min() > 0 && isItemOfAList(stretch));
        offer.accept(Counts.change(max > old.max() && old.max() == 1 ? "count.few" : "count.range", stretch, min, max)
                .with(features)
                .with(fixed ? "count.skipsFromFixed" : "count.skips", Math.log(reach)));
        if (max > old.max()) {
            offer.accept(Counts.change(old.max() == 1 ? "count.many" : "count.open", stretch, min, Quantifier.UNBOUNDED)
                    .with(features)
                    .with(
                            "count.openFromFixed",
                            fixed
                                    && !stretch.only(Node.Repeat.class)
                                            .filter(loop -> isAnything(loop.body()))
                                            .isPresent()));
        }
    }

    /** Whether a node is the dot. Its count is then a least length, as in a password, and not a format. */
    private static boolean isAnything(Node body) {
        return body instanceof Node.SymbolClass some && some.form() == Node.SymbolClass.Form.ANY;
    }

    /** Whether a stretch is an alternative beside another count of the same part, as in {@code \d{4}|\d{2}}. */
    private static boolean isOneOfTwoCounts(Stretch stretch, Node body) {
        Outline outline = stretch.parts().outline();
        return stretch.only(Node.class).flatMap(outline::parent).filter(Node.Choice.class::isInstance).stream()
                        .flatMap(choice -> choice.children().stream())
                        .filter(way -> way instanceof Node.Repeat other
                                && outline.text(other.body()).equals(outline.text(body)))
                        .count()
                > 1;
    }

    /** How many rounds of a node make a text; -1 if none do. */
    private static int roundsOf(Node body, String text, Parts parts) {
        String operand = parts.outline().operand(body);
        if (text.isEmpty() || !parts.takes(parts.notation().repeat(operand, Quantifier.STAR), text)) {
            return text.isEmpty() ? 0 : -1;
        }
        return body.children().isEmpty()
                ? text.codePointCount(0, text.length())
                : IntStream.rangeClosed(1, text.length())
                        .filter(count ->
                                parts.takes(parts.notation().repeat(operand, Quantifier.greedy(count, count)), text))
                        .findFirst()
                        .orElse(-1);
    }

    /** Whether a stretch is an item of a list. If an item could be empty, stray separators would match. */
    private static boolean isItemOfAList(Stretch stretch) {
        return Stream.concat(stretch.outer().stream(), stretch.after().stream())
                .anyMatch(part -> part.text().contains(stretch.text())
                        && part.only(Node.Repeat.class)
                                .filter(repeat -> repeat.quantifier().max() > 1)
                                .isPresent());
    }
}
