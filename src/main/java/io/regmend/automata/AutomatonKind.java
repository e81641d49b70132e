package io.regmend.automata;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The automata of a course. Each describes the whole texts that the pattern matches. */
public enum AutomatonKind {
    FRAGMENTS,
    DERIVATIVES,
    DFA,
    MINIMAL;

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<AutomatonKind> withId(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The name in the window. */
    public String title() {
        return Messages.of("automata").text("kind." + name());
    }

    public boolean isDeterministic() {
        return this == DFA || this == MINIMAL;
    }

    /**
     * Builds the automaton. {@code complete} gives a DFA an edge for every symbol of the alphabet, by a trap state.
     *
     * @throws InexactException for a lookaround, backreference or atomic group, in all but the fragment NFA
     * @throws io.regmend.limits.LimitException for too many states or edges
     */
    public Automaton build(Expression expression, boolean complete, Budget budget) {
        Budget limited = budget.limitedTo(Limit.AUTOMATON_WORK);
        return switch (this) {
            case FRAGMENTS -> FragmentBuilder.automaton(expression, limited);
            case DERIVATIVES -> new DerivativeNfa(expression, limited).automaton();
            case DFA -> Dfa.of(new DerivativeNfa(expression, limited), limited).automaton(this, complete);
            case MINIMAL ->
                Dfa.of(new DerivativeNfa(expression, limited), limited)
                        .minimal(limited)
                        .automaton(this, complete);
        };
    }
}
