package io.regmend.diagnose;

import io.regmend.match.Failure;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Label;
import java.util.IdentityHashMap;
import java.util.stream.Stream;

/**
 * Groups failures by their place in a pattern. "PUT" and "DELETE" fail {@code GET|POST} at different labels, but the
 * whole choice counts as one place.
 */
public final class FailurePlaces {
    private final SyntaxTree tree;

    /** Maps each literal in a choice of plain words to the span of that choice. */
    private final IdentityHashMap<Node, Span> choices = new IdentityHashMap<>();

    public FailurePlaces(SyntaxTree tree) {
        this.tree = tree;
        for (Node node : tree.nodes()) {
            if (node instanceof Node.Choice
                    && node.children().stream()
                            .flatMap(FailurePlaces::parts)
                            .allMatch(Node.Literal.class::isInstance)) {
                node.children().stream()
                        .flatMap(FailurePlaces::parts)
                        .forEach(literal -> choices.put(literal, node.span()));
            }
        }
    }

    /** An offset in a text, and the place in the pattern at which it fails there. */
    public record Spot(int at, Span place) {}

    public Spot of(Failure failure) {
        Label first = failure.labels().get(0);
        return new Spot(failure.at(), choices.getOrDefault(first.node(), first.span()));
    }

    /** The name of the innermost named group round a place; empty if there is none. */
    public String groupAround(Span place) {
        return tree.nodes().stream()
                .flatMap(node -> node instanceof Node.Group group
                                && group.number() > 0
                                && group.span().contains(place)
                        ? Stream.of(tree.groupNames().get(group.number() - 1))
                        : Stream.empty())
                .filter(name -> !name.isEmpty())
                .reduce("", (outer, inner) -> inner);
    }

    private static Stream<Node> parts(Node alternative) {
        return alternative instanceof Node.Sequence ? alternative.children().stream() : Stream.of(alternative);
    }
}
