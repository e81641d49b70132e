package io.regmend.repair;

import io.regmend.automata.Alphabet;
import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.InexactException;
import io.regmend.automata.SmallestDfas;
import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Elimination;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.SymbolSet;
import io.regmend.syntax.SyntaxTree;
import io.regmend.term.Expression;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Many examples over a very few symbols, as in a theory course. There the language that is meant is nearly always a
 * simple one, and the examples say more about it than a wrong answer does.
 */
final class Exercise {
    private static final int MOST_SYMBOLS = 4;
    private static final int LEAST_EXAMPLES = 8;
    private static final int MOST_CHARACTERS = 5_000;
    private static final int MOST_WRITTEN = 6;

    /** A fix whose DFA is larger than this, or cannot be built, counts as this large. */
    private static final int INTRICATE = 12;

    private final Problem problem;
    private final SymbolSet alphabet;
    private final Budget budget;
    private @Nullable List<Automaton> simplest;

    private Exercise(Problem problem, SymbolSet alphabet, Budget budget) {
        this.problem = problem;
        this.alphabet = alphabet;
        this.budget = budget;
    }

    static Optional<Exercise> of(Problem problem, Budget budget) {
        List<String> texts = Stream.concat(problem.accept().stream(), problem.reject().stream())
                .distinct()
                .toList();
        if (problem.mode() == Mode.SEARCH
                || texts.size() < LEAST_EXAMPLES
                || texts.stream().mapToLong(String::length).sum() > MOST_CHARACTERS) {
            return Optional.empty();
        }
        SymbolSet used = SymbolSet.of(String.join("", texts) + problem.dialect().alphabet());
        return Optional.of(new Exercise(problem, used, budget)).filter(found -> used.size() <= MOST_SYMBOLS);
    }

    SymbolSet alphabet() {
        return alphabet;
    }

    /** The patterns of the smallest DFAs that fit the examples. */
    List<Change> afresh(Draft original) {
        SyntaxTree tree = original.expression().syntax();
        return simplest().stream()
                .limit(MOST_WRITTEN)
                .map(dfa -> Elimination.patternOf(dfa, tree.dialect(), tree.notation(), budget))
                .map(pattern -> Afresh.replacing(
                        original,
                        pattern,
                        Weights.AFRESH + Weights.PER_SYMBOL * pattern.length() / 10,
                        "afresh.simplest"))
                .toList();
    }

    /** What it costs that a fix's language is less simple than the examples call for. */
    double intricacy(Draft draft) {
        int fewest =
                simplest().stream().mapToInt(dfa -> dfa.states().size()).min().orElse(INTRICATE);
        return Weights.PER_STATE * Math.max(0, Math.min(INTRICATE, states(draft)) - fewest);
    }

    private int states(Draft draft) {
        Dialect bounded = draft.setting().dialect().withAlphabet(Alphabet.spelled(alphabet));
        try {
            return AutomatonKind.MINIMAL
                    .build(Expression.parse(draft.pattern(), bounded), false, budget)
                    .states()
                    .size();
        } catch (InexactException inexact) {
            return INTRICATE;
        }
    }

    private List<Automaton> simplest() {
        if (simplest == null) {
            simplest = problem.accept().isEmpty() || problem.reject().isEmpty()
                    ? List.of()
                    : SmallestDfas.fitting(problem.accept(), problem.reject(), budget);
        }
        return simplest;
    }
}
