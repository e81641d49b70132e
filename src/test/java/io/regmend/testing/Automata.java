package io.regmend.testing;

import io.regmend.automata.Automaton;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Runs an automaton by its edges alone. */
public final class Automata {
    private Automata() {}

    public static boolean accepts(Automaton automaton, int from, IntStream symbols) {
        Set<Integer> live = automaton.closure(Set.of(from), new HashSet<>());
        for (int symbol : symbols.toArray()) {
            live = automaton.closure(
                    live.stream()
                            .flatMap(state -> automaton.state(state).edges().stream())
                            .filter(edge -> edge.on().contains(symbol))
                            .map(Automaton.Edge::to)
                            .toList(),
                    new HashSet<>());
        }
        return live.stream().anyMatch(state -> automaton.state(state).accepting());
    }
}
