package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The path that a backtracking engine would take on a text that matches. It lists each gap that is crossed, with the
 * position in the text.
 */
final class Route {
    private record Crossing(int gap, int position) {}

    /** A point to try, and the way that led there. */
    private record Attempt(
            int derivative, int position, int gap, @Nullable Attempt from) {}

    private final String text;
    private final List<Crossing> crossings = new ArrayList<>();

    private Route(String text, Attempt end) {
        this.text = text;
        for (Attempt at = end; at != null; at = at.from) {
            if (at.gap >= 0) {
                crossings.add(new Crossing(at.gap, at.position));
            }
        }
        Collections.reverse(crossings);
    }

    /** Finds the route depth first, in the order of priority. Each point is tried only once. */
    static Optional<Route> in(AlignmentGrid grid, Budget budget) {
        BitSet tried = new BitSet();
        Deque<Attempt> open = new ArrayDeque<>();
        for (int start = grid.starts().start(); start <= grid.starts().end(); start = grid.step(start, 1)) {
            open.add(new Attempt(0, start, -1, null));
        }
        while (!open.isEmpty()) {
            budget.spend(1);
            Attempt at = open.pop();
            if (tried.get(grid.point(at.derivative, at.position))) {
                continue;
            }
            tried.set(grid.point(at.derivative, at.position));
            if (grid.graph().moves.isNullable(at.derivative) && grid.ends().contains(Span.at(at.position))) {
                return Optional.of(new Route(grid.text(), at));
            }
            List<GapGraph.Edge> edges = grid.graph().leaving.get(at.derivative);
            for (int i = edges.size() - 1; i >= 0; i--) {
                GapGraph.Edge edge = edges.get(i);
                grid.follow(edge, at.position, 1, next -> open.push(new Attempt(edge.to(), next, edge.gap(), at)));
            }
        }
        return Optional.empty();
    }

    String text() {
        return text;
    }

    /** What a stretch takes each time that the route passes through it. */
    List<Span> spans(Stretch stretch) {
        int first = stretch.row().gapNumber(stretch.from());
        int last = stretch.row().gapNumber(stretch.to());
        List<Span> spans = new ArrayList<>();
        int start = 0;
        for (Crossing crossing : crossings) {
            start = crossing.gap == first ? crossing.position : start;
            if (crossing.gap == last) {
                spans.add(new Span(start, crossing.position));
            }
        }
        return spans;
    }
}
