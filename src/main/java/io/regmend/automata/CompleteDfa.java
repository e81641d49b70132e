package io.regmend.automata;

import io.regmend.automata.DerivativeNfa.Move;
import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.InexactException;
import io.regmend.automata.language.Language;
import io.regmend.automata.language.NumberedNfa;
import io.regmend.automata.language.ReadableSymbols;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.term.Expression;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A DFA as a plain table, for calculating with languages. State 0 is the start. Each state has one edge for each class
 * of symbols, and a symbol that is in no class ends the run.
 */
public final class CompleteDfa {
    private final List<SymbolSet> classes;
    private final List<int[]> next;
    private final BitSet accepting;
    private final BitSet hopeful;

    private CompleteDfa(List<SymbolSet> classes, List<int[]> next, BitSet accepting) {
        this.classes = classes;
        this.next = next;
        this.accepting = accepting;
        hopeful = (BitSet) accepting.clone();
        // Sweep until no more states turn hopeful. Most edges lead to a later state, so going backwards needs few
        // sweeps.
        for (int known = 0; known != hopeful.cardinality(); ) {
            known = hopeful.cardinality();
            for (int state = next.size() - 1; state >= 0; state--) {
                for (int to : next.get(state)) {
                    if (hopeful.get(to)) {
                        hopeful.set(state);
                    }
                }
            }
        }
    }

    /**
     * Builds the DFA of the states that can be reached from state 0, and numbers them in the order they are found.
     * {@code step} takes a state and a class, and gives the next state.
     *
     * @throws io.regmend.limits.LimitException past {@link Limit#STATES_IN_A_TABLE}
     */
    public static CompleteDfa of(List<SymbolSet> classes, IntBinaryOperator step, IntPredicate accepts) {
        return explore(classes, 0, step::applyAsInt, accepts::test);
    }

    /**
     * The minimal DFA of a pattern over its alphabet.
     *
     * @throws io.regmend.automata.language.InexactException for a lookaround, backreference or atomic group
     * @throws io.regmend.limits.LimitException past {@link Limit#STATES_IN_A_TABLE}
     */
    public static CompleteDfa of(Expression expression, Mode mode, Budget budget) {
        Budget limited = budget.limitedTo(Limit.AUTOMATON_WORK);
        Language language = InexactException.languageOf(expression, mode, limited);
        List<SymbolSet> classes = classesOf(language.distinctions(), Alphabet.of(expression));
        List<Integer> symbols = classes.stream().map(ReadableSymbols::memberOf).toList();
        NumberedNfa nfa = new NumberedNfa(language, symbols, limited);
        return explore(classes, NumberedNfa.START, (set, on) -> nfa.next(set, symbols.get(on)), nfa::accepts)
                .minimal(limited);
    }

    /** Splits an alphabet into the classes of symbols that some sets tell apart. The most readable class is first. */
    public static List<SymbolSet> classesOf(Collection<SymbolSet> sets, SymbolSet alphabet) {
        return SymbolSet.partition(sets).stream()
                .map(alphabet::intersection)
                .filter(symbols -> !symbols.isEmpty())
                .map(symbols -> Map.entry(ReadableSymbols.memberOf(symbols), symbols))
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt(ReadableSymbols::tier).thenComparingInt(symbol -> symbol)))
                .map(Map.Entry::getValue)
                .toList();
    }

    public List<SymbolSet> classes() {
        return classes;
    }

    public int size() {
        return next.size();
    }

    public int next(int state, int symbolClass) {
        return next.get(state)[symbolClass];
    }

    public boolean isAccepting(int state) {
        return accepting.get(state);
    }

    /** Whether some text leads from a state to an accepting one. */
    public boolean isHopeful(int state) {
        return hopeful.get(state);
    }

    public boolean isEmpty() {
        return accepting.isEmpty();
    }

    /** -1 for a symbol that is in no class. */
    public int classOf(int symbol) {
        for (int on = 0; on < classes.size(); on++) {
            if (classes.get(on).contains(symbol)) {
                return on;
            }
        }
        return -1;
    }

    public boolean accepts(IntStream symbols) {
        int state = symbols.map(this::classOf).reduce(0, (from, on) -> from < 0 || on < 0 ? -1 : next(from, on));
        return state >= 0 && isAccepting(state);
    }

    /** The same language over finer classes. They split this DFA's classes, and may add symbols that it lacks. */
    public CompleteDfa over(List<SymbolSet> finer) {
        int[] old = finer.stream().mapToInt(symbols -> classOf(symbols.first())).toArray();
        return of(
                finer,
                (state, on) -> state < 0 || old[on] < 0 ? -1 : next(state, old[on]),
                state -> state >= 0 && isAccepting(state));
    }

    /** The intersection of two languages. Both DFAs must have the same classes. */
    public CompleteDfa and(CompleteDfa other) {
        return product(other, (here, there) -> here && there);
    }

    /** The texts that this DFA accepts and the other does not. Both must have the same classes. */
    public CompleteDfa minus(CompleteDfa other) {
        return product(other, (here, there) -> here && !there);
    }

    /** The DFA that starts at another state. It accepts the texts that may follow that state. */
    public CompleteDfa from(int state) {
        return explore(classes, state, this::next, this::isAccepting);
    }

    /** The shortest accepted texts, in order. Each class is spelled with its most readable symbol. */
    public List<String> shortest(int count) {
        List<String> symbols = classes.stream()
                .map(ReadableSymbols::memberOf)
                .map(Character::toString)
                .toList();
        List<String> found = new ArrayList<>();
        int[] visits = new int[size()];
        Deque<Map.Entry<Integer, String>> open = new ArrayDeque<>(List.of(Map.entry(0, "")));
        while (!open.isEmpty() && found.size() < count) {
            Map.Entry<Integer, String> at = open.remove();
            if (isAccepting(at.getKey())) {
                found.add(at.getValue());
            }
            for (int on = 0; on < classes.size(); on++) {
                int to = next(at.getKey(), on);
                if (isHopeful(to) && visits[to]++ < count) {
                    open.add(Map.entry(to, at.getValue() + symbols.get(on)));
                }
            }
        }
        return found;
    }

    /** For each length below {@code lengths}, how many texts are accepted. A class counts as one symbol. */
    public double[] counts(int lengths) {
        double[] counts = new double[lengths];
        double[] ways = new double[size()];
        ways[0] = 1;
        for (int length = 0; length < lengths; length++) {
            double[] further = new double[size()];
            for (int state = 0; state < size(); state++) {
                counts[length] += isAccepting(state) ? ways[state] : 0;
                for (int to : next.get(state)) {
                    further[to] += ways[state];
                }
            }
            ways = further;
        }
        return counts;
    }

    /** The symbols that lead from a state to each hopeful one. */
    public Map<Integer, SymbolSet> edges(int state) {
        Map<Integer, SymbolSet> edges = new TreeMap<>();
        for (int on = 0; on < classes.size(); on++) {
            if (isHopeful(next(state, on))) {
                edges.merge(next(state, on), classes.get(on), SymbolSet::union);
            }
        }
        return edges;
    }

    /**
     * The minimal DFA. Classes that every state treats alike are merged too, so that the result shows nothing of how
     * the pattern was spelled.
     */
    private CompleteDfa minimal(Budget budget) {
        List<List<Move>> moves = next.stream()
                .map(row -> IntStream.range(0, row.length)
                        .mapToObj(on -> new Move(on, row[on]))
                        .toList())
                .toList();
        int[] blockOf = Refinement.blocks(moves, accepting, budget);
        Map<Integer, Integer> firsts = new HashMap<>();
        int[] first = IntStream.range(0, size())
                .map(state -> firsts.computeIfAbsent(blockOf[state], block -> state))
                .toArray();
        Map<List<Integer>, SymbolSet> columns = new LinkedHashMap<>();
        IntStream.range(0, classes.size())
                .forEach(on -> columns.merge(
                        next.stream().map(row -> first[row[on]]).toList(), classes.get(on), SymbolSet::union));
        List<List<Integer>> targets = List.copyOf(columns.keySet());
        return of(List.copyOf(columns.values()), (state, on) -> targets.get(on).get(state), this::isAccepting);
    }

    private CompleteDfa product(CompleteDfa other, BiPredicate<Boolean, Boolean> accepts) {
        int width = other.size();
        return of(
                classes,
                (pair, on) -> next(pair / width, on) * width + other.next(pair % width, on),
                pair -> accepts.test(isAccepting(pair / width), other.isAccepting(pair % width)));
    }

    private static <S> CompleteDfa explore(
            List<SymbolSet> classes, S start, BiFunction<S, Integer, S> step, Predicate<S> accepts) {
        List<S> states = new ArrayList<>(List.of(start));
        Map<S, Integer> numbers = new HashMap<>(Map.of(start, 0));
        List<int[]> next = new ArrayList<>();
        BitSet accepting = new BitSet();
        for (int from = 0; from < states.size(); from++) {
            int[] row = new int[classes.size()];
            for (int on = 0; on < row.length; on++) {
                row[on] = numbers.computeIfAbsent(step.apply(states.get(from), on), added -> {
                    states.add(added);
                    return states.size() - 1;
                });
            }
            next.add(row);
            accepting.set(from, accepts.test(states.get(from)));
            Limit.STATES_IN_A_TABLE.check(states.size());
        }
        return new CompleteDfa(classes, next, accepting);
    }
}
