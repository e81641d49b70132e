package io.regmend.automata;

import io.regmend.symbols.SymbolSet;
import io.regmend.words.Sentence;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A finite automaton, ready to be drawn. State 0 is the start.
 *
 * @param notes what a reader must know to understand the drawing
 * @param exact false if it may accept too much, because it has guards or ignores that a part is atomic
 * @param spots where the states are drawn, if the automaton has its own layout; else empty
 */
public record Automaton(AutomatonKind kind, List<State> states, List<Sentence> notes, boolean exact, List<Spot> spots) {
    public Automaton(AutomatonKind kind, List<State> states, List<Sentence> notes, boolean exact) {
        this(kind, states, notes, exact, List.of());
    }

    /** The place of a state, in the units of a drawing. */
    public record Spot(double x, double y) {}

    /** What a state is. */
    public enum Role {
        PLAIN,
        /** An assertion or a backreference in the fragment NFA. The edges into it have no symbols. */
        GUARD,
        /** The state of a complete DFA that no text leaves. */
        TRAP,
        /** A state that has been eliminated. It keeps its number, but is not drawn. */
        GONE
    }

    /**
     * A state with the edges that leave it, in the order of their priority.
     *
     * @param name what stands inside it
     * @param caption what stands beneath it
     * @param labels the label of a fragment's vertex; in the other automata, those that could take the next symbol
     */
    public record State(
            String name, String caption, Role role, boolean accepting, Set<Integer> labels, List<Edge> edges) {
        public State with(List<Edge> others) {
            return new State(name, caption, role, accepting, labels, others);
        }
    }

    /**
     * An edge.
     *
     * @param text stands beside it: its symbols, or in the fragment NFA its priority where there is a choice
     * @param epsilon whether it can be taken without reading a symbol
     */
    public record Edge(int to, SymbolSet on, String text, boolean epsilon) {
        public Edge(int to, SymbolSet on, String text) {
            this(to, on, text, false);
        }

        public static Edge empty(int to) {
            return new Edge(to, SymbolSet.NONE, "ε", true);
        }
    }

    /** An edge by its two ends, between which there is never a second one. */
    public record Link(int from, int to) {}

    public State state(int number) {
        return states.get(number);
    }

    public int edgeCount() {
        return states.stream().mapToInt(state -> state.edges.size()).sum();
    }

    /**
     * Whether the symbols are written on the edges. A fragment NFA may have them in its states instead, and its start
     * then has no name.
     */
    public boolean hasSymbolsOnEdges() {
        return kind != AutomatonKind.FRAGMENTS || !state(0).name.isEmpty();
    }

    public boolean hasEpsilon() {
        return states.stream().flatMap(state -> state.edges.stream()).anyMatch(Edge::epsilon);
    }

    public boolean isDeterministic() {
        return kind.isDeterministic()
                || (kind == AutomatonKind.DRAWN
                        && !hasEpsilon()
                        && states.stream()
                                .allMatch(state -> state.edges.stream()
                                                .mapToLong(edge -> edge.on.size())
                                                .sum()
                                        == state.edges.stream()
                                                .map(Edge::on)
                                                .reduce(SymbolSet.NONE, SymbolSet::union)
                                                .size()));
    }

    /** What tables and sentences call a state. */
    public String shortName(int state) {
        return kind == AutomatonKind.FRAGMENTS || kind == AutomatonKind.DERIVATIVES
                ? DerivativeNfa.stateName(state)
                : state(state).name;
    }

    /** The name of a set of states, such as {1,2,4}. It ends in an ellipsis after {@code most} states. */
    public String nameOf(Collection<Integer> some, int most) {
        return some.isEmpty()
                ? "∅"
                : some.stream()
                        .sorted()
                        .limit(most)
                        .map(this::shortName)
                        .collect(Collectors.joining(",", "{", some.size() > most ? ",…}" : "}"));
    }

    /** The ε-closure: the given states and all that ε-edges lead to from them. Adds those edges to {@code taken}. */
    public Set<Integer> closure(Collection<Integer> from, Set<Link> taken) {
        Set<Integer> reached = new HashSet<>(from);
        Deque<Integer> open = new ArrayDeque<>(from);
        while (!open.isEmpty()) {
            int state = open.pop();
            for (Edge edge : state(state).edges) {
                if (edge.epsilon) {
                    taken.add(new Link(state, edge.to));
                    if (reached.add(edge.to)) {
                        open.push(edge.to);
                    }
                }
            }
        }
        return reached;
    }

    /** A to Z, then AA, as the columns of a spreadsheet. */
    public static String letters(int number) {
        int count = 'Z' - 'A' + 1;
        return (number >= count ? letters(number / count - 1) : "") + (char) ('A' + number % count);
    }

    /** The symbols that its edges read. */
    public SymbolSet alphabet() {
        return SymbolSet.ofRanges(states.stream()
                .flatMap(state -> state.edges.stream())
                .flatMap(edge -> edge.on.ranges().stream())
                .toList());
    }
}
