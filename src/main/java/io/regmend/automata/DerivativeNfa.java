package io.regmend.automata;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.InexactException;
import io.regmend.automata.language.Language;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.trace.DerivativeWriter;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Antimirov's NFA, whose states are the partial derivatives. The NFA of {@code ab*} has the states {@code ab*} and
 * {@code b*}, with an edge on a between them and a loop on b.
 *
 * <p>As in a textbook, derivatives that are written alike are one state, even if their labels differ.
 */
final class DerivativeNfa {
    private static final int LONGEST_NAME = 40;

    /** Longer derivatives are not compared as text, which would be quadratic for a long concatenation. */
    private static final int LONGEST_COMPARED = 120;

    /** Past this many states the automaton is far too large to draw, so derivatives are no longer compared as text. */
    private static final int MOST_COMPARED = 5_000;

    private static final String CUT = "…";

    /** An edge on one class of symbols. */
    record Move(int symbolClass, int to) {}

    final Expression expression;

    /** The classes of the alphabet's symbols that the pattern does not tell apart. */
    final List<SymbolSet> classes;

    final List<List<Move>> moves = new ArrayList<>();
    final BitSet accepting = new BitSet();
    final List<Set<Integer>> labels = new ArrayList<>();

    private final Language language;
    private final DerivativeWriter writer;
    private final List<Language.State> states = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();

    DerivativeNfa(Expression expression, Budget budget) {
        this.expression = expression;
        language = InexactException.languageOf(expression, Mode.WHOLE_TEXT, budget);
        writer = new DerivativeWriter(expression, LONGEST_COMPARED);
        SymbolSet alphabet = Alphabet.of(expression);
        classes = SymbolSet.partition(language.distinctions()).stream()
                .map(alphabet::intersection)
                .filter(symbols -> !symbols.isEmpty())
                .toList();
        number(language.start());
        long edges = 0;
        for (int from = 0; from < states.size(); from++) {
            Language.State state = states.get(from);
            accepting.set(from, language.accepts(state));
            Set<Move> found = new LinkedHashSet<>();
            budget.spend(classes.size());
            for (int symbolClass = 0; symbolClass < classes.size(); symbolClass++) {
                for (Language.State next :
                        language.next(state, classes.get(symbolClass).first())) {
                    found.add(new Move(symbolClass, number(next)));
                }
            }
            moves.add(List.copyOf(found));
            edges += found.size();
            Limit.EDGES.check(edges);
        }
    }

    static String stateName(int number) {
        return "q" + number;
    }

    Automaton automaton() {
        SetNames names = new SetNames(expression);
        DerivativeWriter brief = new DerivativeWriter(expression, LONGEST_NAME);
        List<Automaton.State> drawn = IntStream.range(0, states.size())
                .mapToObj(i -> new Automaton.State(
                        Visible.text(brief.write(states.get(i).rest()).text()),
                        stateName(i),
                        Automaton.Role.PLAIN,
                        accepting.get(i),
                        Set.copyOf(labels.get(i)),
                        edges(moves.get(i), classes, names)))
                .toList();
        boolean twins = states.stream().map(Language.State::rest).distinct().count() < states.size();
        return new Automaton(
                AutomatonKind.DERIVATIVES,
                drawn,
                twins ? List.of(Messages.of("automata").sentence("note.TWINS")) : List.of(),
                true);
    }

    /** Joins all the moves that lead to the same state into one edge. */
    static List<Automaton.Edge> edges(List<Move> moves, List<SymbolSet> classes, SetNames names) {
        Map<Integer, List<SymbolSet.Range>> byTarget = new LinkedHashMap<>();
        moves.forEach(move -> byTarget.computeIfAbsent(move.to, to -> new ArrayList<>())
                .addAll(classes.get(move.symbolClass).ranges()));
        List<Automaton.Edge> edges = new ArrayList<>();
        byTarget.forEach((to, ranges) -> {
            SymbolSet on = SymbolSet.ofRanges(ranges);
            edges.add(new Automaton.Edge(to, on, names.of(on)));
        });
        return List.copyOf(edges);
    }

    private int number(Language.State state) {
        Integer known = numbers.get(state);
        if (known != null) {
            return known;
        }
        String source = states.size() < MOST_COMPARED ? writer.source(state.rest()) : CUT;
        Object written = source.endsWith(CUT) ? state : List.of(source, state.before(), state.remainder());
        int number = numbers.computeIfAbsent(written, key -> states.size());
        numbers.put(state, number);
        if (number == states.size()) {
            states.add(state);
            labels.add(new HashSet<>());
            Limit.STATES.check(states.size());
        }
        language.nextLabels(state).forEach(label -> labels.get(number).add(label.number()));
        return number;
    }
}
