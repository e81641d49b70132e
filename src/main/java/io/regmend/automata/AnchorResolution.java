package io.regmend.automata;

import io.regmend.limits.Budget;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.Node;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Removes the vertices of {@code ^} and {@code $} from a fragment NFA, without changing its language.
 *
 * <p>An edge through {@code ^} is kept only if it comes from the start. An edge through {@code $} makes its source
 * accepting, if the rest of the pattern can be skipped.
 *
 * <p>{@code $} also holds before a line break that ends the text, so {@code a$\s} matches an a and a line feed. For
 * that case the vertex of {@code \s} gets a copy that reads only a line break.
 */
final class AnchorResolution {
    /** What may be left of the text after the anchors that a path has passed. Later constants are stricter. */
    private enum Left {
        ANYTHING,
        A_LINE_BREAK,
        A_LINE_FEED,
        NOTHING
    }

    private record Reached(Vertex vertex, Left left) {}

    /** Where edges lead from one vertex once the anchors are passed, and whether the text may end there. */
    private record Beyond(List<Reached> symbols, boolean accepting) {}

    private static final SymbolSet RETURN = SymbolSet.of('\r');
    private static final SymbolSet LINE_FEED = SymbolSet.of('\n');

    private final Budget budget;
    private final Map<Vertex, Beyond> beyond = new LinkedHashMap<>();
    private final Map<Vertex, List<Vertex>> twins = new HashMap<>();
    private final Map<List<Object>, Vertex> copies = new LinkedHashMap<>();

    private AnchorResolution(Budget budget) {
        this.budget = budget;
    }

    /** The vertices that are left, then the copies. The first vertex is the start. */
    static List<Vertex> resolve(List<Vertex> vertices, Budget budget) {
        if (vertices.stream().noneMatch(Vertex::isResolvedAway)) {
            return vertices;
        }
        AnchorResolution resolution = new AnchorResolution(budget);
        List<Vertex> kept =
                vertices.stream().filter(vertex -> !vertex.isResolvedAway()).toList();
        kept.forEach(vertex -> resolution.beyond.put(vertex, resolution.beyond(vertex)));
        resolution.beyond.forEach(resolution::addTwin);
        resolution.beyond.forEach(resolution::rewire);
        return Stream.concat(kept.stream(), resolution.copies.values().stream()).toList();
    }

    private Beyond beyond(Vertex from) {
        Set<Reached> seen = new LinkedHashSet<>();
        Deque<Reached> open = new ArrayDeque<>();
        pushEdges(from, Left.ANYTHING, open);
        boolean accepting = from.accepting;
        while (!open.isEmpty()) {
            budget.spend(1);
            Reached reached = open.pop();
            Vertex vertex = reached.vertex;
            boolean holds = vertex.kind == Vertex.Kind.TEXT_END
                    || (vertex.kind == Vertex.Kind.TEXT_START && from.kind == Vertex.Kind.START);
            if (seen.add(reached) && holds) {
                accepting |= vertex.accepting;
                Left left = promise(vertex);
                pushEdges(vertex, left.compareTo(reached.left) > 0 ? left : reached.left, open);
            }
        }
        return new Beyond(
                seen.stream()
                        .filter(reached -> !reached.vertex.isResolvedAway())
                        .toList(),
                accepting);
    }

    /**
     * Handles a vertex that can read CR and is followed by {@code $}. The anchor does not hold between CR and LF, so a
     * final LF may follow only the vertex's other symbols. A twin reads those symbols, and has the edge to the LF.
     */
    private void addTwin(Vertex vertex, Beyond onward) {
        List<Vertex> lineFeeds = onward.symbols.stream()
                .filter(reached -> reached.left == Left.A_LINE_BREAK && vertex.symbols.contains('\r'))
                .flatMap(reached -> last(reached.vertex, LINE_FEED))
                .toList();
        SymbolSet others = vertex.symbols.minus(RETURN);
        if (!lineFeeds.isEmpty() && !others.isEmpty()) {
            twins.put(vertex, List.of(copy(vertex, others, false, lineFeeds)));
        }
    }

    private void rewire(Vertex vertex, Beyond onward) {
        vertex.accepting = onward.accepting;
        vertex.edges.clear();
        for (Reached reached : onward.symbols) {
            Vertex target = reached.vertex;
            if (reached.left == Left.ANYTHING) {
                vertex.edges.add(target);
                vertex.edges.addAll(twins.getOrDefault(target, List.of()));
            } else if (reached.left == Left.A_LINE_FEED) {
                last(target, LINE_FEED).forEach(vertex.edges::add);
            } else if (reached.left == Left.A_LINE_BREAK) {
                SymbolSet breaks = LineBreaks.ALL;
                last(target, vertex.symbols.contains('\r') ? breaks.minus(LINE_FEED) : breaks)
                        .forEach(vertex.edges::add);
                pair(target).forEach(vertex.edges::add);
            }
        }
    }

    /** A copy that reads one of the symbols and ends the text, if the vertex can. */
    private Stream<Vertex> last(Vertex vertex, SymbolSet symbols) {
        SymbolSet common = vertex.symbols.intersection(symbols);
        return common.isEmpty() || !Objects.requireNonNull(beyond.get(vertex)).accepting
                ? Stream.empty()
                : Stream.of(copy(vertex, common, true, List.of()));
    }

    /** A copy that reads the CR of a final CR LF, if the vertex can. */
    private Stream<Vertex> pair(Vertex vertex) {
        List<Vertex> lineFeeds = Objects.requireNonNull(beyond.get(vertex)).symbols.stream()
                .filter(reached -> vertex.symbols.contains('\r')
                        && (reached.left == Left.ANYTHING || reached.left == Left.A_LINE_FEED))
                .flatMap(reached -> last(reached.vertex, LINE_FEED))
                .toList();
        return lineFeeds.isEmpty() ? Stream.empty() : Stream.of(copy(vertex, RETURN, false, lineFeeds));
    }

    private Vertex copy(Vertex of, SymbolSet symbols, boolean accepting, List<Vertex> edges) {
        return copies.computeIfAbsent(List.of(of, symbols, accepting, edges), key -> {
            Vertex copy = new Vertex(Vertex.Kind.SYMBOL, of.label, symbols);
            copy.accepting = accepting;
            copy.edges.addAll(edges);
            return copy;
        });
    }

    private static Left promise(Vertex anchor) {
        AnchorRule rule = ((Node.Anchor) anchor.label.node()).rule();
        return switch (rule.kind()) {
            case TEXT_END -> Left.NOTHING;
            case LAST_LINE_END -> rule.sees('\r') == AnchorRule.Neighbour.RETURN ? Left.A_LINE_BREAK : Left.A_LINE_FEED;
            default -> Left.ANYTHING;
        };
    }

    private static void pushEdges(Vertex from, Left left, Deque<Reached> open) {
        for (int i = from.edges.size() - 1; i >= 0; i--) {
            open.push(new Reached(from.edges.get(i), left));
        }
    }
}
