package io.regmend.automata;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The automata of a course. Each describes the whole texts that the pattern matches. */
public enum AutomatonKind {
    THOMPSON,
    FRAGMENTS,
    DERIVATIVES,
    DFA,
    MINIMAL,
    /** One that was drawn in another program, and not built from a pattern. */
    DRAWN;

    /** Those that {@link #build} makes. */
    public static List<AutomatonKind> ofPatterns() {
        return List.of(THOMPSON, FRAGMENTS, DERIVATIVES, DFA, MINIMAL);
    }

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<AutomatonKind> withId(String id) {
        return ofPatterns().stream()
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
            case DRAWN -> throw new IllegalArgumentException("a drawn automaton has no pattern to be built from");
            case THOMPSON -> ThompsonNfa.of(expression, limited).automaton();
            case FRAGMENTS -> {
                Automaton nfa = FragmentBuilder.automaton(expression, limited);
                yield FragmentNfa.isOrderless(expression) && nfa.exact() ? FragmentNfa.withSymbolsOnEdges(nfa) : nfa;
            }
            case DERIVATIVES -> new DerivativeNfa(expression, limited).automaton();
            case DFA -> Dfa.of(new DerivativeNfa(expression, limited), limited).automaton(this, complete);
            case MINIMAL ->
                Dfa.of(new DerivativeNfa(expression, limited), limited)
                        .minimal(limited)
                        .automaton(this, complete);
        };
    }
}
