package io.regmend.automata;

import io.regmend.derive.Language;
import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Expression;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How two languages differ. Each witness is a shortest text that only one side matches, and readable where there is a
 * choice.
 *
 * @param exact false if the search stopped at its limit, so that a missing witness proves nothing
 */
public record Comparison(Optional<String> onlyFirst, Optional<String> onlySecond, boolean exact) {
    private record Pair(Set<Language.State> first, Set<Language.State> second) {}

    private record Reached(Pair pair, int symbol, @Nullable Reached from) {
        String text() {
            StringBuilder text = new StringBuilder();
            for (Reached at = this; at.from != null; at = at.from) {
                text.appendCodePoint(at.symbol);
            }
            return text.reverse().toString();
        }
    }

    /**
     * Compares two patterns over their alphabet.
     *
     * @throws io.regmend.syntax.PatternException if one cannot be read
     * @throws InexactException if one has a part that no automaton can stand for
     * @throws io.regmend.limits.LimitException if it takes too many states to find both witnesses or to rule them out
     */
    public static Comparison of(String first, String second, Dialect dialect, Mode mode, Budget budget) {
        SymbolSet alphabet = Alphabet.of(Expression.parse(first, dialect), Expression.parse(second, dialect));
        // Σ must stand for the same symbols in both.
        Dialect shared =
                dialect.flavor() == Flavor.TEXTBOOK ? dialect.withAlphabet(Alphabet.spelled(alphabet)) : dialect;
        Budget limited = budget.limitedTo(Limit.AUTOMATON_WORK);
        Comparison comparison = of(
                InexactException.languageOf(Expression.parse(first, shared), mode, limited),
                InexactException.languageOf(Expression.parse(second, shared), mode, limited),
                alphabet,
                Limit.STATES.value(),
                limited);
        if (!comparison.exact) {
            throw Limit.STATES.exceeded();
        }
        return comparison;
    }

    /** Searches breadth-first through the pairs of DFA states, at most {@code mostStates} of them. */
    public static Comparison of(Language first, Language second, SymbolSet alphabet, int mostStates) {
        return of(first, second, alphabet, mostStates, Budget.unlimited());
    }

    private static Comparison of(Language first, Language second, SymbolSet alphabet, int mostStates, Budget budget) {
        List<Integer> symbols = Legibility.representatives(
                Stream.concat(first.distinctions().stream(), second.distinctions().stream())
                        .toList(),
                alphabet);
        Pair start = new Pair(Set.of(first.start()), Set.of(second.start()));
        Set<Pair> seen = new HashSet<>(List.of(start));
        Queue<Reached> open = new ArrayDeque<>(List.of(new Reached(start, 0, null)));
        Optional<String> onlyFirst = Optional.empty();
        Optional<String> onlySecond = Optional.empty();
        while (!open.isEmpty() && (onlyFirst.isEmpty() || onlySecond.isEmpty())) {
            if (seen.size() > mostStates) {
                return new Comparison(onlyFirst, onlySecond, false);
            }
            Reached reached = open.remove();
            boolean inFirst = reached.pair.first.stream().anyMatch(first::accepts);
            if (inFirst != reached.pair.second.stream().anyMatch(second::accepts)) {
                onlyFirst = inFirst && onlyFirst.isEmpty() ? Optional.of(reached.text()) : onlyFirst;
                onlySecond = !inFirst && onlySecond.isEmpty() ? Optional.of(reached.text()) : onlySecond;
            }
            budget.spend((long) symbols.size() * (reached.pair.first.size() + reached.pair.second.size()));
            for (int symbol : symbols) {
                Pair next =
                        new Pair(step(first, reached.pair.first, symbol), step(second, reached.pair.second, symbol));
                boolean useful = (onlyFirst.isEmpty() && !next.first.isEmpty())
                        || (onlySecond.isEmpty() && !next.second.isEmpty());
                if (useful && seen.add(next)) {
                    open.add(new Reached(next, symbol, reached));
                }
            }
        }
        return new Comparison(onlyFirst, onlySecond, true);
    }

    /** Whether the languages are known to be the same. */
    public boolean equal() {
        return exact && onlyFirst.isEmpty() && onlySecond.isEmpty();
    }

    private static Set<Language.State> step(Language language, Set<Language.State> states, int symbol) {
        Set<Language.State> next = new HashSet<>();
        for (Language.State state : states) {
            next.addAll(language.next(state, symbol));
        }
        return next;
    }
}
