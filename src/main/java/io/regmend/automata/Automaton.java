package io.regmend.automata;

import io.regmend.symbols.SymbolSet;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Set;

/**
 * A finite automaton without ε-edges, ready to be drawn. State 0 is the start.
 *
 * @param notes what a reader must know to take it rightly
 * @param exact false if it has guards, or leaves out that a part is atomic, so that it may accept too much
 */
public record Automaton(AutomatonKind kind, List<State> states, List<Sentence> notes, boolean exact) {
    /** What a state is. */
    public enum Role {
        PLAIN,
        /** An assertion or a backreference in the fragment NFA. The edges into it have no symbols. */
        GUARD,
        /** The state of a complete DFA that no text leaves. */
        TRAP
    }

    /**
     * A state with the edges that leave it, in the order of their priority.
     *
     * @param name what stands inside it
     * @param caption what stands beneath it
     * @param labels the label of a fragment's vertex; in the other automata, those that could take the next symbol
     */
    public record State(
            String name, String caption, Role role, boolean accepting, Set<Integer> labels, List<Edge> edges) {}

    /** {@code text} stands beside it: its symbols, or in the fragment NFA its priority where there is a choice. */
    public record Edge(int to, SymbolSet on, String text) {}

    /** An edge by its two ends, between which there is never a second one. */
    public record Link(int from, int to) {}

    public State state(int number) {
        return states.get(number);
    }

    public int edgeCount() {
        return states.stream().mapToInt(state -> state.edges.size()).sum();
    }
}
