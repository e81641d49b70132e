package io.regmend.automata;

import io.regmend.automata.Automaton.Link;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** Builds {@link Tones} like coats of paint: a later tone for a state or an edge covers an earlier one. */
public final class Coats {
    private final Map<Integer, Tone> states = new HashMap<>();
    private final Map<Link, Tone> edges = new HashMap<>();
    private Map<Integer, Integer> blocks = Map.of();
    private Map<Link, String> words = Map.of();

    public Coats coat(Tone tone, Collection<Integer> someStates, Collection<Link> someEdges) {
        someStates.forEach(state -> states.put(state, tone));
        someEdges.forEach(edge -> edges.put(edge, tone));
        return this;
    }

    public Coats inBlocks(Map<Integer, Integer> byState) {
        blocks = byState;
        return this;
    }

    public Coats worded(Map<Link, String> soFar) {
        words = soFar;
        return this;
    }

    public Tones tones(Tone rest, Collection<Integer> focus) {
        return new Tones(states, edges, rest, focus.stream().sorted().toList(), blocks, words);
    }
}
