package io.regmend.explain.pitfall;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A loop that can overflow the stack, such as {@code (?:[^"\\]|\\.)*}. The loop takes one round for each symbol of the
 * class. Some engines recurse for each round, so a text of everyday length is enough.
 */
final class StackDepth implements Pitfall {
    /** About this many rounds fit on the stack. */
    private static final int SAFE_ROUNDS = 1_000;

    @Override
    public void inspect(Node node, Lint lint) {
        if (node instanceof Node.Repeat loop
                && lint.tree().dialect().flavor().has(Flavor.Trait.RECURSES_ON_ROUNDS)
                && loop.quantifier().max() > SAFE_ROUNDS
                && loop.quantifier().greed() != Quantifier.Greed.POSSESSIVE
                && loop.body() instanceof Node.Group group
                && (group.kind() == Node.Group.Kind.PLAIN || group.kind() == Node.Group.Kind.CAPTURING)
                && group.body() instanceof Node.Choice choice
                && choice.children().stream().anyMatch(Node.SymbolClass.class::isInstance)) {
            if (choice.children().stream().allMatch(way -> way.oneOf().isPresent())) {
                lint.report("stack-depth.class", loop.span(), "", merged(group, lint));
            } else if (neverGivesBack(loop, choice, lint)) {
                lint.report(
                        "stack-depth.possessive",
                        loop.span(),
                        "",
                        lint.outline().requantify(loop, loop.quantifier().withGreed(Quantifier.Greed.POSSESSIVE)));
            } else {
                lint.report(
                        "stack-depth",
                        loop.span(),
                        "",
                        unrolled(loop, group, lint).stream().toArray(TextEdit[]::new));
            }
        }
    }

    /**
     * Merges the alternatives into one class: {@code (?:\d|_)} becomes {@code [\d_]}. Keeps their spelling if it can.
     */
    private static TextEdit merged(Node.Group group, Lint lint) {
        List<Node> ways = group.body().children();
        Notation notation = lint.outline().notation();
        SymbolSet all = ways.stream().flatMap(way -> way.oneOf().stream()).reduce(SymbolSet.NONE, SymbolSet::union);
        String joined = ways.stream()
                .map(way -> way instanceof Node.Literal literal
                        ? notation.members(SymbolSet.of(literal.symbol()))
                        : lint.outline().text(way).replaceFirst("(?s)^\\[(?!\\^)(.*)]$", "$1"))
                .collect(Collectors.joining("", "[", "]"));
        boolean keepsSpelling = !all.equals(SymbolSet.ALL)
                && SyntaxTree.ifValid(joined, lint.tree().dialect())
                        .flatMap(tree -> tree.root().oneOf())
                        .filter(all::equals)
                        .isPresent();
        boolean bare = lint.tree().text(group.opener()).equals(notation.open());
        return new TextEdit(bare ? group.span() : group.body().span(), keepsSpelling ? joined : notation.anyOf(all));
    }

    /**
     * Whether the loop can safely be made possessive. Each round must have only one way to match, and the part after
     * the loop must not start with a symbol that can start a round.
     */
    private static boolean neverGivesBack(Node.Repeat loop, Node.Choice choice, Lint lint) {
        Node outer = loop;
        while (lint.siblings(outer, true).isEmpty()
                && lint.outline()
                        .parent(outer)
                        .filter(parent -> !(parent instanceof Node.Repeat)
                                && !(parent instanceof Node.Group group
                                        && group.kind().isLookaround()))
                        .isPresent()) {
            outer = lint.outline().parent(outer).orElseThrow();
        }
        List<Node> next = lint.siblings(outer, true).stream()
                .limit(1)
                .filter(after -> !(after instanceof Node.Anchor anchor && anchor.kind() == AnchorKind.TEXT_END))
                .toList();
        return loop.quantifier().greed() == Quantifier.Greed.GREEDY
                && choice.children().stream().allMatch(Node::isSimple)
                && (!next.isEmpty()
                        || lint.isLast(outer)
                        || !lint.siblings(outer, true).isEmpty())
                && startApart(
                        Stream.concat(choice.children().stream(), next.stream()).toList());
    }

    /** Rewrites {@code (?:C|rest)*} as {@code C*(?:rest C*)*}, which needs a round only for each {@code rest}. */
    private static Optional<TextEdit> unrolled(Node.Repeat loop, Node.Group group, Lint lint) {
        List<Node> ways = group.body().children();
        Notation notation = lint.outline().notation();
        if (!loop.quantifier().equals(Quantifier.STAR)
                || !lint.tree().text(group.opener()).equals(notation.open())
                || !startApart(ways)) {
            return Optional.empty();
        }
        Node common = ways.stream()
                .filter(Node.SymbolClass.class::isInstance)
                .findFirst()
                .orElseThrow();
        String run = notation.repeat(lint.outline().text(common), Quantifier.STAR);
        String rest = ways.stream()
                .filter(way -> way != common)
                .map(lint.outline()::text)
                .collect(Collectors.joining(notation.or()));
        return Optional.of(new TextEdit(
                loop.span(),
                run
                        + notation.repeat(
                                notation.group((ways.size() > 2 ? notation.group(rest) : rest) + run),
                                Quantifier.STAR)));
    }

    private static boolean startApart(List<Node> parts) {
        SymbolSet seen = SymbolSet.NONE;
        for (Node part : parts) {
            Optional<SymbolSet> first = firstOf(part);
            if (first.isEmpty() || first.get().overlaps(seen)) {
                return false;
            }
            seen = seen.union(first.get());
        }
        return true;
    }

    /** The symbols that a node can start with, or empty if the node is too complex to tell. */
    private static Optional<SymbolSet> firstOf(Node node) {
        boolean startsWithChild = node instanceof Node.Sequence
                || (node instanceof Node.Repeat repeat && repeat.quantifier().min() > 0)
                || (node instanceof Node.Group group && !group.kind().isLookaround());
        return startsWithChild ? firstOf(node.children().get(0)) : node.oneOf();
    }
}
