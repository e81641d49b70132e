package io.regmend.repair.locate;

import io.regmend.automata.language.ReadableSymbols;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Finds the cheapest way from one end of an {@link AlignmentGrid} to each point, by Dijkstra's algorithm.
 *
 * <p>A step that matches is free. A faulty step skips a label of the pattern or a symbol of the text. A run of faulty
 * steps is a <em>slip</em>. Each slip has a fixed cost and a cost per step, and it costs more if it starts or ends
 * inside a word.
 */
final class Distances {
    /** What the smallest slip costs. */
    static final int ONE_SLIP = 7;

    static final int FAR = Integer.MAX_VALUE / 4;
    private static final int PER_SYMBOL = 2;
    private static final int PER_CUT = 2;

    private final AlignmentGrid grid;
    private final int direction;

    /**
     * Each point has two <em>cells</em>: one outside a slip, one inside. Each holds its cost plus 1, or 0 if unreached.
     */
    private final int[] costs;

    private final int[] previous;
    private final List<Cells> waiting = new ArrayList<>();
    private int ceiling;
    private int best = -1;

    /** A stack of numbers. */
    private static final class Cells {
        int[] cells = new int[16];
        int size;

        void push(int cell) {
            if (size == cells.length) {
                cells = Arrays.copyOf(cells, 2 * size);
            }
            cells[size++] = cell;
        }
    }

    /**
     * Searches forwards for direction 1, and backwards for -1. It stops at costs above the ceiling, or above that of
     * the cheapest way to the other end.
     */
    Distances(AlignmentGrid grid, int direction, int ceiling, Budget budget) {
        this.grid = grid;
        this.direction = direction;
        this.ceiling = ceiling;
        costs = new int[2 * grid.points()];
        previous = new int[costs.length];
        Span origin = direction > 0 ? grid.starts() : grid.ends();
        for (int derivative = 0; derivative < grid.graph().size(); derivative++) {
            for (int at = origin.start(); isEnd(derivative, -direction) && at <= origin.end(); at = grid.step(at, 1)) {
                reach(-1, derivative, at, 0, 0);
            }
        }
        for (int cost = 0; cost < waiting.size() && cost <= this.ceiling; cost++) {
            for (Cells cells = waiting.get(cost); cells.size > 0; budget.spend(1)) {
                int cell = cells.cells[--cells.size];
                if (costs[cell] == cost + 1) {
                    expand(cell, cost);
                }
            }
        }
    }

    /** The cost of the cheapest way from one end to the other. */
    int total() {
        return best < 0 ? FAR : costs[best] - 1;
    }

    /** The cheapest cell at a gap and a position; -1 if none was reached. */
    int cellAt(int gap, int position) {
        int cheapest = -1;
        for (GapGraph.Edge edge : grid.graph().crossings.get(gap)) {
            int cell = 2 * grid.point(direction > 0 ? edge.from() : edge.to(), position);
            cheapest = cost(cell) < cost(cheapest) ? cell : cheapest;
        }
        return cheapest;
    }

    int cost(int cell) {
        return cell < 0 || costs[cell] == 0 || costs[cell] - 1 > ceiling ? FAR : costs[cell] - 1;
    }

    /** The whole text with the slips of the cheapest way undone. Valid only after a backward search. */
    String mended() {
        return grid.text().substring(0, positionOf(best)) + mended(best);
    }

    /** The text between a cell and the end that the search began at, with its slips undone. */
    String mended(int cell) {
        List<String> bits = new ArrayList<>();
        int at = cell;
        for (; previous[at] >= 0; at = previous[at]) {
            bits.add(bit(previous[at], at));
        }
        bits.add(
                direction > 0
                        ? grid.text().substring(0, positionOf(at))
                        : grid.text().substring(positionOf(at)));
        if (direction > 0) {
            Collections.reverse(bits);
        }
        return String.join("", bits);
    }

    /** The mended text for one step. A skipped label gives its most readable symbol, and an extra symbol is dropped. */
    private String bit(int from, int to) {
        if (from % 2 == 0) {
            return grid.text()
                    .substring(Math.min(positionOf(from), positionOf(to)), Math.max(positionOf(from), positionOf(to)));
        }
        return to % 2 == 0 || positionOf(from) != positionOf(to)
                ? ""
                : edges(derivativeOf(from)).stream()
                        .filter(edge -> otherEnd(edge) == derivativeOf(to))
                        .limit(1)
                        .filter(edge -> edge.term() instanceof Term.Symbol symbol
                                && !symbol.symbols().isEmpty())
                        .map(edge ->
                                Character.toString(ReadableSymbols.memberOf(((Term.Symbol) edge.term()).symbols())))
                        .collect(Collectors.joining());
    }

    private void expand(int cell, int cost) {
        int derivative = derivativeOf(cell);
        int at = positionOf(cell);
        int cuts = (grid.cutsToken(at) ? PER_CUT : 0) + (grid.graph().inWord.get(derivative) ? PER_CUT : 0);
        if (cell % 2 == 1) {
            reach(cell, derivative, at, 0, cost + cuts);
            for (GapGraph.Edge edge : edges(derivative)) {
                reach(cell, otherEnd(edge), at, 1, cost + (edge.kind() == GapGraph.Kind.GAP ? 0 : PER_SYMBOL));
            }
            if (grid.has(grid.step(at, direction))) {
                reach(cell, derivative, grid.step(at, direction), 1, cost + PER_SYMBOL);
            }
            return;
        }
        Span goal = direction > 0 ? grid.ends() : grid.starts();
        if (best < 0 && isEnd(derivative, direction) && goal.contains(Span.at(at))) {
            best = cell;
            ceiling = cost;
        }
        for (GapGraph.Edge edge : edges(derivative)) {
            grid.follow(edge, at, direction, next -> reach(cell, otherEnd(edge), next, 0, cost));
        }
        reach(cell, derivative, at, 1, cost + ONE_SLIP - PER_SYMBOL + cuts);
    }

    private void reach(int from, int derivative, int position, int slipping, int cost) {
        int cell = 2 * grid.point(derivative, position) + slipping;
        if (cost <= ceiling && (costs[cell] == 0 || cost + 1 < costs[cell])) {
            costs[cell] = cost + 1;
            previous[cell] = from;
            while (waiting.size() <= cost) {
                waiting.add(new Cells());
            }
            waiting.get(cost).push(cell);
        }
    }

    private boolean isEnd(int derivative, int towards) {
        return towards > 0 ? grid.graph().moves.isNullable(derivative) : derivative == 0;
    }

    private List<GapGraph.Edge> edges(int derivative) {
        return (direction > 0 ? grid.graph().leaving : grid.graph().arriving).get(derivative);
    }

    private int otherEnd(GapGraph.Edge edge) {
        return direction > 0 ? edge.to() : edge.from();
    }

    private int derivativeOf(int cell) {
        return cell / 2 % grid.graph().size();
    }

    private int positionOf(int cell) {
        return cell / 2 / grid.graph().size();
    }
}
