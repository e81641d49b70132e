package io.regmend.automata;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flavor;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the finished vertices of the construction into an automaton. */
public final class FragmentNfa {
    private static final Messages WORDS = Messages.of("automata");
    private static final int LONGEST_NAME = 22;

    /** What the drawing alone does not tell. */
    enum Note {
        GUARDS,
        ATOMIC,
        CONDITIONAL,
        EMPTY_LOOP,
        COPIES
    }

    private FragmentNfa() {}

    static Automaton of(Expression expression, List<Vertex> vertices, Set<Note> notes) {
        for (int i = 0; i < vertices.size(); i++) {
            vertices.get(i).number = i;
        }
        SetNames names = new SetNames(expression);
        Map<Label, SymbolSet> whole = new HashMap<>();
        expression
                .terms(Term.Symbol.class)
                .forEach(symbol -> whole.merge(symbol.label(), symbol.symbols(), (a, b) -> SymbolSet.NONE));
        List<Automaton.State> states = new ArrayList<>();
        for (Vertex vertex : vertices) {
            boolean start = vertex.kind == Vertex.Kind.START;
            boolean guard = vertex.kind == Vertex.Kind.GUARD;
            String spelling = expression.spelling(vertex.label);
            String name = guard || vertex.symbols.equals(whole.get(vertex.label))
                    ? spelling.equals(" ")
                            ? Visible.symbol(' ')
                            : Visible.head(spelling, 0, spelling.length(), LONGEST_NAME)
                    : names.of(vertex.symbols);
            states.add(new Automaton.State(
                    start ? "" : name,
                    start ? WORDS.text("start") : Integer.toString(vertex.label.number()),
                    guard ? Automaton.Role.GUARD : Automaton.Role.PLAIN,
                    vertex.accepting,
                    start ? Set.of() : Set.of(vertex.label.number()),
                    edges(vertex)));
        }
        // The note on empty loops is about priority, which matters only in a flavor that captures or searches.
        List<Sentence> told = notes.stream()
                .filter(note -> note != Note.EMPTY_LOOP
                        || !expression.syntax().dialect().flavor().has(Flavor.Trait.FORMAL))
                .map(note -> WORDS.sentence("note." + note))
                .toList();
        boolean exact =
                !notes.contains(Note.GUARDS) && !notes.contains(Note.ATOMIC) && !notes.contains(Note.CONDITIONAL);
        return new Automaton(AutomatonKind.FRAGMENTS, List.copyOf(states), told, exact);
    }

    /** Whether the order of the edges is irrelevant, as it is in a theory course. */
    public static boolean isOrderless(Expression expression) {
        return expression.syntax().dialect().flavor().has(Flavor.Trait.FORMAL);
    }

    /**
     * The NFA as textbooks draw it, with the symbols on the edges. Beneath each state stands the symbol of the pattern
     * that it came from, with its label.
     */
    public static Automaton withSymbolsOnEdges(Automaton nfa) {
        if (nfa.hasSymbolsOnEdges()) {
            return nfa;
        }
        List<Automaton.State> states = new ArrayList<>();
        for (Automaton.State state : nfa.states()) {
            states.add(new Automaton.State(
                    nfa.shortName(states.size()),
                    states.isEmpty()
                            ? ""
                            : state.name() + subscript(state.labels().iterator().next()),
                    state.role(),
                    state.accepting(),
                    state.labels(),
                    state.edges().stream()
                            .map(edge -> new Automaton.Edge(
                                    edge.to(), edge.on(), nfa.state(edge.to()).name()))
                            .toList()));
        }
        return new Automaton(nfa.kind(), List.copyOf(states), nfa.notes(), nfa.exact());
    }

    /** Adds the priority to the text of each edge, as in "a (1st)", wherever a state has more than one edge. */
    public static Automaton withPriorities(Automaton nfa) {
        return new Automaton(
                nfa.kind(),
                nfa.states().stream()
                        .map(state -> state.edges().size() < 2
                                ? state
                                : state.with(IntStream.range(0, state.edges().size())
                                        .mapToObj(i -> {
                                            Automaton.Edge edge = state.edges().get(i);
                                            return new Automaton.Edge(
                                                    edge.to(), edge.on(), edge.text() + " (" + rank(i) + ")");
                                        })
                                        .toList()))
                        .toList(),
                nfa.notes(),
                nfa.exact());
    }

    /** A priority is written "1st", because a plain "1" could be taken for a symbol. */
    private static String rank(int index) {
        int number = index + 1;
        int last = number % 100 / 10 == 1 ? 0 : number % 10;
        return WORDS.text("rank." + (last <= 3 ? last : 0), Integer.toString(number));
    }

    /** Of two equal edges the first is kept. */
    private static List<Automaton.Edge> edges(Vertex vertex) {
        List<Vertex> targets = vertex.edges.stream().distinct().toList();
        return IntStream.range(0, targets.size())
                .mapToObj(i -> new Automaton.Edge(
                        targets.get(i).number, targets.get(i).symbols, targets.size() > 1 ? rank(i) : ""))
                .toList();
    }

    public static String subscript(int label) {
        return Integer.toString(label)
                .chars()
                .mapToObj(digit -> Character.toString('₀' + digit - '0'))
                .collect(Collectors.joining());
    }
}
