package io.regmend.construction;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.FragmentNfa;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import java.util.List;
import java.util.Optional;

/**
 * Which construction to show.
 *
 * @param origin the automaton that the lecture starts from: an NFA of the pattern, or the drawn one
 * @param eliminated the construction whose result is turned into a pattern
 * @param order the states to eliminate first
 */
public record Plan(Method method, AutomatonKind origin, Method eliminated, List<Integer> order) {
    public static Plan of(Method method, AutomatonKind origin) {
        return new Plan(method, origin, Method.MINIMISATION, List.of());
    }

    public Plan with(Method other) {
        return new Plan(other, origin, eliminated, List.of());
    }

    public Plan inOrder(List<Integer> first) {
        return new Plan(method, origin, eliminated, first);
    }

    /**
     * Does the construction. {@code drawn} is needed only if that is the origin.
     *
     * @throws InexactException if the pattern has no exact automaton
     * @throws io.regmend.limits.LimitException past {@link Limit#STATES_TO_BUILD}
     */
    public Construction carryOut(Expression expression, Optional<Automaton> drawn, Budget budget) {
        return carryOut(method, expression, drawn, budget.limitedTo(Limit.AUTOMATON_WORK));
    }

    /** The automaton whose states are eliminated. */
    public Automaton subject(Expression expression, Optional<Automaton> drawn, Budget budget) {
        return eliminated == Method.NFA
                ? start(expression, drawn, budget)
                : carryOut(eliminated, expression, drawn, budget).result();
    }

    private Construction carryOut(Method wanted, Expression expression, Optional<Automaton> drawn, Budget budget) {
        return switch (wanted) {
            case NFA ->
                switch (origin) {
                    case THOMPSON -> new ThompsonSlides(expression, budget);
                    case FRAGMENTS -> new FragmentSlides(expression, budget);
                    default -> new GivenAutomaton(start(expression, drawn, budget));
                };
            case SUBSETS -> new Subsets(start(expression, drawn, budget), budget);
            case MINIMISATION -> minimisation(start(expression, drawn, budget), budget);
            case ELIMINATION ->
                new StateRemoval(subject(expression, drawn, budget), order, expression.syntax(), budget);
        };
    }

    /** The minimal DFA of any exact automaton; nothing if it is too large to be constructed. */
    public static Optional<Automaton> minimal(Automaton automaton, Budget budget) {
        try {
            Limit.STATES_TO_BUILD.check(automaton.states().size());
            return Optional.of(minimisation(automaton, budget.limitedTo(Limit.AUTOMATON_WORK))
                    .result());
        } catch (LimitException tooLarge) {
            budget.check();
            return Optional.empty();
        }
    }

    private static Construction minimisation(Automaton start, Budget budget) {
        return new Minimisation(start.isDeterministic() ? start : new Subsets(start, budget).result(), budget);
    }

    private Automaton start(Expression expression, Optional<Automaton> drawn, Budget budget) {
        Automaton nfa = origin == AutomatonKind.DRAWN ? drawn.orElseThrow() : origin.build(expression, false, budget);
        Limit.STATES_TO_BUILD.check(nfa.states().size());
        if (!nfa.exact()) {
            InexactException.languageOf(expression, Mode.WHOLE_TEXT, budget);
            throw InexactException.at(
                    expression, expression.syntax().root().span(), whole -> Slide.WORDS.sentence("guards"));
        }
        return FragmentNfa.withSymbolsOnEdges(nfa);
    }
}
