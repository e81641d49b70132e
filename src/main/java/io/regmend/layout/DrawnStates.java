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
 * The states that are drawn. All the edges between them are drawn too.
 *
 * @param border the drawn states that have a neighbour which is not drawn
 */
record DrawnStates(NavigableSet<Integer> states, Set<Integer> border) {
    /** The limit for a partial drawing. It is far below the limit for a whole one, so that the part is readable. */
    private static final int MOST_STATES = 40;

    private static final int MOST_EDGES = 120;

    static boolean isWhole(Automaton automaton) {
        return automaton.states().stream()
                                .filter(state -> state.role() != Automaton.Role.GONE)
                                .count()
                        <= Drawing.MOST_STATES
                && automaton.edgeCount() <= Drawing.MOST_EDGES;
    }

    /** Chooses all the states or, in a large automaton, those nearest to the focus. Linear in the automaton. */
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

    /** For each state, the states that it leads to, followed by the states that lead to it. */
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
