package io.regmend.rewrite;

import io.regmend.automata.Automaton;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Notation;
import io.regmend.syntax.SyntaxTree;
import java.util.Comparator;

/**
 * A pattern for a finite automaton, by state elimination. The order decides how long it gets: all orders are tried for
 * a few states, and else the state that adds the least goes first.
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

    /** In the usual spelling of a flavor. */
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
