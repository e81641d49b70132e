package io.regmend.repair.edit.wider;

import io.regmend.repair.Features;
import io.regmend.repair.edit.Evidence;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.Widening;
import io.regmend.repair.locate.Hole;
import io.regmend.repair.locate.NodeRole;
import io.regmend.repair.locate.Stretch;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a part optional that the texts lack. For "a", {@code \w+\[\d+\]} becomes {@code \w+(?:\[\d+\])?}. */
public final class MakeOptional implements Widening {
    @Override
    public void propose(Hole hole, Consumer<Proposal> offer) {
        Stretch stretch = hole.stretch();
        // Skip a stretch that fills a non-capturing group or an alternative. The enclosing part is tried anyway.
        boolean bracketed = stretch.isWholeRow()
                && stretch.row()
                        .owner()
                        .filter(owner -> !(owner instanceof Node.Group group && group.number() > 0))
                        .isPresent();
        if (hole.isExtra() || !hole.isMissing() || stretch.isAll(NodeRole.GUARD) || bracketed) {
            return;
        }
        Features place = hole.features()
                .and(fitOf(stretch))
                .with(
                        "optional.sameAsDropped",
                        (hole.isAtOpenStart() || hole.isAtOpenEnd())
                                && stretch.groups().findAny().isEmpty());
        offer.accept(Proposal.of("remove.part", stretch.replace(""), stretch.text())
                .with(place)
                .with(Evidence.ofLoss(hole)));
        if (stretch.only(Node.Repeat.class)
                .filter(repeat -> repeat.quantifier().min() <= 1)
                .isPresent()) {
            return;
        }
        if (stretch.text().equals("0")
                && stretch.wholeParts().from() == stretch.from()
                && stretch.wholeParts().to() > stretch.to()) {
            offer.accept(Proposal.of("number.unpadded", stretch.quantify(Quantifier.OPTIONAL))
                    .at(stretch));
        }
        Proposal optional = Proposal.of("optional.part", stretch.quantify(Quantifier.OPTIONAL), stretch.text())
                .at(stretch)
                .with(place);
        offer.accept(optional);
        offer.accept(Proposal.of("optional.any", stretch.quantify(Quantifier.STAR), stretch.text())
                .with(place));
        List<Stretch> fields = fieldsOf(stretch);
        if (fields.size() > 1) {
            List<TextEdit> edits = fields.stream()
                    .flatMap(field -> field.quantify(Quantifier.OPTIONAL).stream())
                    .toList();
            offer.accept(Proposal.of("optional.each", edits, stretch.text()).with(place));
        }
    }

    private static Features fitOf(Stretch stretch) {
        boolean leads = stretch.row().role(stretch.from()) == NodeRole.SEPARATOR;
        boolean trails = stretch.row().role(stretch.to() - 1) == NodeRole.SEPARATOR;
        String signs = stretch.nodes().stream()
                .flatMap(node -> node instanceof Node.Literal literal
                        ? Stream.of(Character.toString(literal.symbol()))
                        : Stream.empty())
                .collect(Collectors.joining());
        // A .* beside the part swallows its text, faults and all. The part then only seems to be missing.
        List<Node.SymbolClass> runs = Stream.concat(
                        runsIn(stretch.before(), Stretch::before), runsIn(stretch.after(), Stretch::after))
                .toList();
        boolean besideAnything = runs.stream().anyMatch(run -> run.form() == Node.SymbolClass.Form.ANY);
        // So does a run such as [^\]]+, if it takes the signs that should have ended the part.
        boolean swallowed = besideAnything
                || runs.stream()
                        .anyMatch(run -> run.form() == Node.SymbolClass.Form.NEGATED_BRACKETS
                                && run.symbols().containsAll(SymbolSet.of(signs + " ")));
        return Features.NONE
                .with("optional.signs", stretch.isAll(NodeRole.SEPARATOR))
                .with(
                        "optional.joinsNumbers",
                        stretch.isAll(NodeRole.SEPARATOR)
                                && isOpenNumber(neededBefore(stretch))
                                && isOpenNumber(stretch.after()))
                .with("optional.leading", leads && !trails)
                .with("optional.trailing", trails && !leads)
                .with("optional.unbalanced", !Evidence.isBalanced(signs))
                .with("optional.groups", stretch.groups().count())
                .with("optional.besideAnything", besideAnything)
                .with("optional.swallowedGroups", swallowed ? stretch.groups().count() : 0)
                .with("optional.guard", stretch.has(NodeRole.GUARD));
    }

    /** The nearest part before a stretch that is not optional. */
    private static Optional<Stretch> neededBefore(Stretch stretch) {
        return stretch.before()
                .flatMap(part -> part.only(Node.Repeat.class)
                                .filter(loop -> loop.quantifier().min() == 0)
                                .isPresent()
                        ? neededBefore(part)
                        : Optional.of(part));
    }

    /** Whether a part is a number of any length. Two of those need a sign between them: {@code \d+\.?\d+} misses "7". */
    private static boolean isOpenNumber(Optional<Stretch> part) {
        return part.filter(Stretch::isNumber)
                .flatMap(number -> number.only(Node.Repeat.class))
                .filter(run ->
                        run.quantifier().isUnbounded() && run.quantifier().min() > 0)
                .isPresent();
    }

    /** The class that a neighbour repeats without limit. It may be in a group, and behind a space. */
    private static Stream<Node.SymbolClass> runsIn(
            Optional<Stretch> neighbour, Function<Stretch, Optional<Stretch>> onward) {
        return neighbour.flatMap(part -> part.text().equals(" ") ? onward.apply(part) : Optional.of(part)).stream()
                .flatMap(part -> part.nodes().stream())
                .map(node -> node instanceof Node.Group group ? group.body() : node)
                .flatMap(node -> node instanceof Node.Repeat run
                                && run.quantifier().isUnbounded()
                                && run.body() instanceof Node.SymbolClass set
                        ? Stream.of(set)
                        : Stream.empty());
    }

    /** Splits a stretch such as {@code \.\d+\.\d+} into fields, which each begin with the same separator. */
    private static List<Stretch> fieldsOf(Stretch stretch) {
        String separator = stretch.between(stretch.from(), stretch.from() + 1).text();
        int[] cuts = IntStream.rangeClosed(stretch.from(), stretch.to())
                .filter(gap -> gap == stretch.to()
                        || (stretch.row().role(gap) == NodeRole.SEPARATOR
                                && stretch.between(gap, gap + 1).text().equals(separator)))
                .toArray();
        return IntStream.range(1, cuts.length)
                .mapToObj(i -> stretch.between(cuts[i - 1], cuts[i]))
                .toList();
    }
}
