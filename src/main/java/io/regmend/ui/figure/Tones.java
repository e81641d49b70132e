package io.regmend.ui.figure;

import io.regmend.automata.Automaton.Link;
import java.util.List;
import java.util.Map;

/**
 * The tone of every state and edge of an automaton. It is all that a step changes.
 *
 * @param rest the tone of whatever is not listed
 * @param focus the states that must be in view, in order
 */
public record Tones(Map<Integer, Tone> states, Map<Link, Tone> edges, Tone rest, List<Integer> focus) {
    public static final Tones NONE = new Tones(Map.of(), Map.of(), Tone.PLAIN, List.of(0));

    public Tone of(int state) {
        return states.getOrDefault(state, rest);
    }

    public Tone of(Link edge) {
        return edges.getOrDefault(edge, rest);
    }
}
