package io.regmend.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * Chooses the edges that decide where the states go. Those edges are the <em>skeleton</em>.
 *
 * <p>Back edges and short cuts are left out, so that a chain of states stays a straight line. They are later drawn as
 * arcs above and below it.
 */
final class LeadingEdges {
    /** Limits the columns that all edges together may span, per state, because ELK's time grows with that number. */
    private static final int COLUMNS_PER_STATE = 6;

    private static final int EDGES_PER_STATE = 3;

    private final List<Arrow> arrows;
    private final Map<Integer, Integer> index = new HashMap<>();
    private final List<BitSet> targets;
    private final int[] column;
    private final List<Arrow> bones;

    /** Finds the skeleton. The time is at most cubic in the states, and bit sets divide it by the word size. */
    LeadingEdges(List<StateShape> nodes, List<Arrow> all) {
        nodes.forEach(node -> index.put(node.id(), index.size()));
        arrows = all.stream().filter(arrow -> !arrow.isLoop()).toList();
        targets = targets(arrows);
        List<BitSet> reach = closure(targets);
        int[] depth = depths();
        List<Arrow> forward =
                arrows.stream().filter(arrow -> isForward(arrow, reach, depth)).toList();
        List<BitSet> next = targets(forward);
        List<BitSet> later = closure(next);
        column = columns(next, later);
        bones = forward.stream()
                .filter(arrow -> next.get(from(arrow)).stream()
                        .noneMatch(other -> later.get(other).get(to(arrow))))
                .toList();
    }

    /** The edges of the skeleton, then those of {@code wanted}, as far as the limits allow. Short edges go first. */
    List<Arrow> with(List<Arrow> wanted) {
        BitSet entered = new BitSet();
        List<Arrow> chosen = new ArrayList<>();
        List<Arrow> optional = new ArrayList<>();
        for (Arrow bone : bones) {
            if (span(bone) == 1 && !entered.get(to(bone))) {
                entered.set(to(bone));
                chosen.add(bone);
            } else {
                optional.add(bone);
            }
        }
        optional.sort(Comparator.comparingInt(this::span));
        wanted.stream()
                .filter(arrow -> span(arrow) > 0 && !bones.contains(arrow))
                .sorted(Comparator.comparingInt(this::span))
                .forEach(optional::add);
        int allowance = COLUMNS_PER_STATE * index.size();
        for (Arrow arrow : optional) {
            allowance -= span(arrow);
            if (allowance >= 0 && chosen.size() < EDGES_PER_STATE * index.size()) {
                chosen.add(arrow);
            }
        }
        chosen.sort(Comparator.comparingInt(Arrow::from).thenComparingInt(Arrow::to));
        return chosen;
    }

    boolean pointsLeft(Arrow arrow) {
        return column[to(arrow)] < column[from(arrow)];
    }

    /**
     * Whether an edge should point to the right. An edge that is on no cycle always does. An edge on a cycle does if it
     * leads away from the start.
     *
     * <p>Between two states that are equally far from the start, the edge to the later state does, unless there is also
     * an edge back. These rules ensure that the forward edges form no cycle.
     */
    private boolean isForward(Arrow arrow, List<BitSet> reach, int[] depth) {
        int from = from(arrow);
        int to = to(arrow);
        return !reach.get(to).get(from)
                || depth[from] < depth[to]
                || (depth[from] == depth[to] && from < to && !targets.get(to).get(from));
    }

    /** The distance of each state from the first, breadth first. A state that is not reached starts again at 0. */
    private int[] depths() {
        int[] depth = new int[index.size()];
        Arrays.fill(depth, -1);
        Queue<Integer> open = new ArrayDeque<>();
        for (int root = 0; root < depth.length; root++) {
            if (depth[root] < 0) {
                depth[root] = 0;
                open.add(root);
            }
            while (!open.isEmpty()) {
                int from = open.remove();
                targets.get(from).stream().filter(to -> depth[to] < 0).forEach(to -> {
                    depth[to] = depth[from] + 1;
                    open.add(to);
                });
            }
        }
        return depth;
    }

    /**
     * The column of each state, which is the length of the longest path to it. A state reaches more states than its
     * successors do, so sorting by that number gives a topological order.
     */
    private static int[] columns(List<BitSet> next, List<BitSet> later) {
        int[] column = new int[next.size()];
        IntStream.range(0, column.length)
                .boxed()
                .sorted(Comparator.comparingInt(state -> -later.get(state).cardinality()))
                .forEachOrdered(from ->
                        next.get(from).stream().forEach(to -> column[to] = Math.max(column[to], column[from] + 1)));
        return column;
    }

    /** Warshall's algorithm: the states that each one reaches by one edge or more. */
    private static List<BitSet> closure(List<BitSet> targets) {
        List<BitSet> reach = targets.stream().map(set -> (BitSet) set.clone()).toList();
        for (int via = 0; via < reach.size(); via++) {
            for (BitSet set : reach) {
                if (set.get(via)) {
                    set.or(reach.get(via));
                }
            }
        }
        return reach;
    }

    private List<BitSet> targets(List<Arrow> some) {
        List<BitSet> sets = index.keySet().stream().map(id -> new BitSet()).toList();
        some.forEach(arrow -> sets.get(from(arrow)).set(to(arrow)));
        return sets;
    }

    private int span(Arrow arrow) {
        return Math.abs(column[to(arrow)] - column[from(arrow)]);
    }

    private int from(Arrow arrow) {
        return index.getOrDefault(arrow.from(), -1);
    }

    private int to(Arrow arrow) {
        return index.getOrDefault(arrow.to(), -1);
    }
}
