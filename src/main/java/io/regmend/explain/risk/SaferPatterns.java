package io.regmend.explain.risk;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Guesses rewrites that might remove an overlap. Most guesses are wrong, so the caller must verify each one. */
final class SaferPatterns {
    private SaferPatterns() {}

    /**
     * Patterns that differ by one edit inside the overlapping parts. An edit drops a quantifier, drops an alternative,
     * or makes a class stop at the next symbol.
     */
    static List<String> near(List<Span> parts, Outline outline) {
        List<TextEdit> edits = new ArrayList<>();
        for (Node node : outline.nodes()) {
            if (parts.stream().noneMatch(part -> part.contains(node.span()))) {
                continue;
            }
            if (node instanceof Node.Repeat repeat && repeat.quantifier().max() > 1) {
                // Try the inner quantifier first. A group round it then captures less, but is still set.
                int least = repeat.quantifier().min();
                edits.add(0, outline.requantify(repeat, Quantifier.greedy(least, Math.max(1, least))));
                edits.add(outline.requantify(repeat, Quantifier.greedy(1, 1)));
                stopAtNext(repeat, outline).ifPresent(edits::add);
            } else if (node instanceof Node.Choice) {
                node.children().forEach(alternative -> edits.add(outline.remove(alternative)));
            }
        }
        return edits.stream()
                .map(edit -> TextEdit.apply(outline.tree(), List.of(edit)))
                .distinct()
                .toList();
    }

    /** {@code .*=} becomes {@code [^=\n]*=}. */
    private static Optional<TextEdit> stopAtNext(Node.Repeat repeat, Outline outline) {
        return outline.parent(repeat)
                .filter(Node.Sequence.class::isInstance)
                .flatMap(sequence -> sequence.children().stream()
                        .skip(outline.index(repeat) + 1L)
                        .findFirst())
                .flatMap(next -> next instanceof Node.Literal literal && repeat.body() instanceof Node.SymbolClass some
                        ? Optional.of(new TextEdit(
                                some.span(),
                                outline.notation().anyOf(some.symbols().minus(SymbolSet.of(literal.symbol())))))
                        : Optional.empty());
    }
}
