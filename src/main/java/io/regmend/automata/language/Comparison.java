package io.regmend.automata.language;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.term.Expression;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How two languages differ. A <em>witness</em> is a text that only one of them has. For {@code a*} and {@code a+}, the
 * empty text is a witness for the first, and the second has none. Each witness is as short as possible, and uses
 * readable symbols where there is a choice.
 *
 * @param exact false if the search stopped at its limit, so that a missing witness proves nothing
 */
public record Comparison(Optional<String> onlyFirst, Optional<String> onlySecond, boolean exact) {
    /**
     * Compares two patterns over their alphabet.
     *
     * @throws io.regmend.syntax.PatternException if one cannot be read
     * @throws InexactException if one has a part that no automaton can stand for
     * @throws io.regmend.limits.LimitException if it takes too many states to find both witnesses or to rule them out
     */
    public static Comparison of(String first, String second, Dialect dialect, Mode mode, Budget budget) {
        Expression one = Expression.parse(first, dialect);
        Expression other = Expression.parse(second, dialect);
        SymbolSet alphabet = Alphabet.of(one, other);
        Dialect shared = Alphabet.pinned(one, other);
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

    /** Looks for each witness through at most {@code mostStates} states. */
    public static Comparison of(Language first, Language second, SymbolSet alphabet, int mostStates) {
        return of(first, second, alphabet, mostStates, Budget.unlimited());
    }

    private static Comparison of(Language first, Language second, SymbolSet alphabet, int mostStates, Budget budget) {
        List<Integer> symbols = ReadableSymbols.representatives(
                Stream.concat(first.distinctions().stream(), second.distinctions().stream())
                        .toList(),
                alphabet);
        NumberedNfa one = new NumberedNfa(first, symbols, budget);
        NumberedNfa other = new NumberedNfa(second, symbols, budget);
        WitnessSearch onlyFirst = new WitnessSearch(one, other, mostStates);
        WitnessSearch onlySecond = new WitnessSearch(other, one, mostStates);
        return new Comparison(onlyFirst.find(), onlySecond.find(), !onlyFirst.gaveUp() && !onlySecond.gaveUp());
    }

    /** Whether the languages are known to be the same. */
    public boolean equal() {
        return exact && onlyFirst.isEmpty() && onlySecond.isEmpty();
    }
}
