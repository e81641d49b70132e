package io.regmend.automata;

import io.regmend.automata.Automaton.Link;
import java.util.List;
import java.util.Map;

/**
 * The tone of every state and edge of an automaton. From one step to the next, nothing else in a drawing changes.
 *
 * @param rest the tone of whatever is not listed
 * @param focus the states that must be in view, in order
 * @param blocks for each state that is in a block of a partition, the number of the block
 * @param words for an edge that has only some of its symbols so far, the text to show on it
 */
public record Tones(
        Map<Integer, Tone> states,
        Map<Link, Tone> edges,
        Tone rest,
        List<Integer> focus,
        Map<Integer, Integer> blocks,
        Map<Link, String> words) {
    public static final Tones NONE = new Tones(Map.of(), Map.of(), Tone.PLAIN, List.of(0), Map.of(), Map.of());

    /** Greek letters to name the blocks. Those that mean other things here, such as ε, λ and ο, are left out. */
    private static final String BLOCK_LETTERS = "αβγδζηθκμξπρτφψω";

    public static String letterOf(int block) {
        int round = block / BLOCK_LETTERS.length();
        return BLOCK_LETTERS.charAt(block % BLOCK_LETTERS.length()) + (round == 0 ? "" : Integer.toString(round + 1));
    }

    public Tone of(int state) {
        return states.getOrDefault(state, rest);
    }

    public Tone of(Link edge) {
        return edges.getOrDefault(edge, rest);
    }

    public Tones withoutUnbuilt() {
        return new Tones(states, edges, rest == Tone.UNBUILT ? Tone.WITHHELD : rest, focus, blocks, words);
    }
}
