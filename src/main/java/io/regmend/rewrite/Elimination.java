package io.regmend.rewrite;

import io.regmend.automata.Automaton;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Notation;
import io.regmend.syntax.SyntaxTree;
import java.util.Comparator;

/**
 * Turns a finite automaton into a pattern, by eliminating its states one by one.
 *
 * <p>The order of the states decides how long the pattern gets. For up to five states, all orders are tried. With more,
 * the state that makes the fewest new edges always goes next.
 */
public final class Elimination {
    private static final int MOST_PERMUTED = 5;

    private Elimination() {}

    /** Throws a {@link io.regmend.limits.LimitException} if the result would pass the limits of a pattern. */
    public static String patternOf(Automaton automaton, Dialect dialect, Notation notation, Budget budget) {
        Budget limited = budget.limitedTo(Limit.AUTOMATON_WORK);
        GeneralNfa left = GeneralNfa.of(automaton, new Algebra(notation));
        boolean everyOrder = left.states().size() <= MOST_PERMUTED;
        while (!everyOrder && !left.states().isEmpty()) {
            left = left.without(left.lightest(), limited);
        }
        GeneralNfa done = shortest(left, limited);
        return done.form()
                .map(form -> new Pruning(form, automaton.alphabet(), dialect, new Algebra(notation), budget).pattern())
                .orElseGet(done::pattern);
    }

    /** The same, in the flavor's usual spelling. */
    public static String patternOf(Automaton automaton, Dialect dialect, Budget budget) {
        return patternOf(automaton, dialect, SyntaxTree.parse("", dialect).notation(), budget);
    }

    private static GeneralNfa shortest(GeneralNfa nfa, Budget budget) {
        return nfa.states().stream()
                .map(state -> shortest(nfa.without(state, budget), budget))
                .min(Comparator.comparingInt(done -> done.pattern().length()))
                .orElse(nfa);
    }
}
