package io.regmend.repair.idiom;

import io.regmend.repair.edit.Narrowing;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Style;
import io.regmend.repair.locate.Excess;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Parts;
import io.regmend.repair.locate.Stretch;
import io.regmend.syntax.Node;
import java.util.List;
import java.util.function.Consumer;

/**
 * Makes two optional parts come together or not at all. To reject "(12", {@code \(?\d+\)?} becomes
 * {@code (?:\(\d+\)|\d+)}.
 */
public final class BothOrNeither implements Narrowing {
    private static final List<String> PAIRS = List.of("\"\"", "''", "()", "[]", "<>", "{}");

    @Override
    public void propose(Excess excess, Consumer<Proposal> offer) {
        List<Stretch> optional = excess.suspects()
                .filter(single -> single.only(Node.Repeat.class)
                        .filter(repeat -> repeat.quantifier().min() == 0)
                        .isPresent())
                .toList();
        for (Stretch first : optional) {
            optional.stream()
                    .filter(last -> last.row().equals(first.row()) && last.from() > first.from())
                    .filter(last -> (last.from() == first.to() && !first.has(NodeRole.OTHER)) || isPair(first, last))
                    .limit(1)
                    .forEach(last -> offer.accept(together(first, last)));
        }
    }

    private static Proposal together(Stretch first, Stretch last) {
        Stretch both = first.between(first.from(), last.to());
        Stretch inner = first.between(first.to(), last.from());
        String full = required(first) + (inner.isEmpty() ? "" : inner.text()) + required(last);
        return inner.isEmpty()
                ? Proposal.of(
                        "same.adjacent",
                        both.replace(new Style(first.parts()).optional(full)),
                        first.text(),
                        last.text())
                : Proposal.of(
                        "same.pair", both.replaceByChoice(List.of(full, inner.copy())), first.text(), last.text());
    }

    private static String required(Stretch optional) {
        Node.Repeat repeat = optional.only(Node.Repeat.class).orElseThrow();
        Parts parts = optional.parts();
        return parts.notation()
                .repeat(
                        parts.outline().operand(repeat.body()),
                        repeat.quantifier().withCounts(1, repeat.quantifier().max()));
    }

    private static boolean isPair(Stretch first, Stretch last) {
        return first.isAll(NodeRole.SEPARATOR)
                && last.isAll(NodeRole.SEPARATOR)
                && PAIRS.stream().anyMatch(pair -> first.takes(pair.substring(0, 1)) && last.takes(pair.substring(1)));
    }
}
