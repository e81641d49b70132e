package io.regmend.layout;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Edge;
import io.regmend.automata.Automaton.State;
import io.regmend.limits.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The states that are drawn, with all the edges between them.
 *
 * @param border those of them with a neighbour that is not drawn
 */
record DrawnStates(NavigableSet<Integer> states, Set<Integer> border) {
    /** A part is there to be read, so it is far smaller than the largest whole drawing. */
    private static final int MOST_STATES = 40;

    private static final int MOST_EDGES = 120;

    static boolean isWhole(Automaton automaton) {
        return automaton.states().stream()
                                .filter(state -> state.role() != Automaton.Role.GONE)
                                .count()
                        <= Drawing.MOST_STATES
                && automaton.edgeCount() <= Drawing.MOST_EDGES;
    }

    /** Everything or, of a large automaton, the states nearest to the focus. Linear in the automaton. */
    static DrawnStates of(Automaton automaton, Set<Integer> focus, Budget budget) {
        List<State> all = automaton.states();
        if (isWhole(automaton)) {
            return new DrawnStates(
                    new TreeSet<>(IntStream.range(0, all.size())
                            .filter(id -> all.get(id).role() != Automaton.Role.GONE)
                            .boxed()
                            .toList()),
                    Set.of());
        }
        List<List<Integer>> neighbours = neighbours(all, budget);
        Set<Integer> seen = new LinkedHashSet<>(
                focus.stream().filter(id -> id >= 0 && id < all.size()).sorted().toList());
        if (seen.isEmpty()) {
            seen.add(0);
        }
        Queue<Integer> open = new ArrayDeque<>(seen);
        NavigableSet<Integer> shown = new TreeSet<>();
        long edges = 0;
        while (!open.isEmpty() && shown.size() < MOST_STATES && edges < MOST_EDGES) {
            int id = open.remove();
            shown.add(id);
            edges += neighbours.get(id).stream().filter(shown::contains).count();
            neighbours.get(id).stream().filter(seen::add).forEach(open::add);
        }
        Set<Integer> border = new HashSet<>(shown);
        border.removeIf(id -> shown.containsAll(neighbours.get(id)));
        return new DrawnStates(Collections.unmodifiableNavigableSet(shown), border);
    }

    /** For each state its targets, then its sources. */
    private static List<List<Integer>> neighbours(List<State> all, Budget budget) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (State state : all) {
            budget.spend(state.edges().size());
            neighbours.add(new ArrayList<>(state.edges().stream().map(Edge::to).toList()));
        }
        for (int id = 0; id < all.size(); id++) {
            for (Edge edge : all.get(id).edges()) {
                neighbours.get(edge.to()).add(id);
            }
        }
        return neighbours;
    }
}
