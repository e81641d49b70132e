package io.regmend.automata.language;

import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The NFA of a {@link Language} over a few chosen symbols. It numbers the states and remembers the edges as they are
 * explored.
 */
public final class NumberedNfa {
    public static final List<Integer> START = List.of(0);

    final List<Integer> symbols;
    private final Language language;
    private final Budget budget;
    private final List<Language.State> states = new ArrayList<>();
    private final Map<Language.State, Integer> numbers = new HashMap<>();
    private final Map<Integer, Map<Integer, List<Integer>>> edges = new HashMap<>();
    private final BitSet accepting = new BitSet();

    public NumberedNfa(Language language, List<Integer> symbols, Budget budget) {
        this.language = language;
        this.symbols = symbols;
        this.budget = budget;
        number(language.start());
    }

    public boolean accepts(List<Integer> set) {
        return set.stream().anyMatch(accepting::get);
    }

    /** The sorted set of states after a symbol. */
    public List<Integer> next(List<Integer> set, int symbol) {
        TreeSet<Integer> next = new TreeSet<>();
        for (int state : set) {
            List<Integer> targets = edges.computeIfAbsent(state, this::explore).getOrDefault(symbol, List.of());
            budget.spend(1 + targets.size());
            next.addAll(targets);
        }
        return List.copyOf(next);
    }

    private Map<Integer, List<Integer>> explore(int number) {
        Language.State state = states.get(number);
        SymbolSet awaited = language.awaited(state);
        Map<Integer, List<Integer>> found = new HashMap<>();
        for (int symbol : symbols) {
            if (awaited.contains(symbol)) {
                found.put(
                        symbol,
                        language.next(state, symbol).stream().map(this::number).toList());
            }
        }
        return found;
    }

    private int number(Language.State state) {
        return numbers.computeIfAbsent(state, added -> {
            accepting.set(states.size(), language.accepts(added));
            states.add(added);
            return states.size() - 1;
        });
    }
}
