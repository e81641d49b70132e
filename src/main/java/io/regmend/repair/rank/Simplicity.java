package io.regmend.repair.rank;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.SmallestDfas;
import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Features;
import io.regmend.repair.Problem;
import io.regmend.repair.edit.Proposal;
import io.regmend.rewrite.Elimination;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Expression;
import java.util.List;
import java.util.Optional;

/**
 * Prefers simple languages in a theory course, where the intended language is nearly always simple.
 *
 * <p>With many examples, the smallest DFA that fits them is a better guide than the student's wrong answer. So
 * simplicity counts for more as the examples grow.
 */
public final class Simplicity {

    private static final int MOST_CHARACTERS = 5_000;
    private static final int MOST_WRITTEN = 6;

    /** A fix whose DFA is larger than this, or cannot be built, counts as this large. */
    private static final int INTRICATE = 12;

    private final List<Automaton> simplest;
    private final String alphabet;
    private final double shown;
    private final Budget budget;

    private Simplicity(Problem problem, Budget budget) {
        this.budget = budget;
        simplest = SmallestDfas.fitting(problem.accept(), problem.reject(), budget);
        alphabet = Alphabet.spelled(SymbolSet.of(String.join("", problem.accept())
                + String.join("", problem.reject())
                + problem.dialect().alphabet()));
        shown = Math.log(Math.min(problem.accept().size(), problem.reject().size()));
    }

    /** Applies only with the textbook flavor or a named alphabet, and only if there are examples on both sides. */
    public static Optional<Simplicity> of(Problem problem, Budget budget) {
        boolean applies = problem.setting().isFormal()
                && problem.mode() == Mode.WHOLE_TEXT
                && !problem.accept().isEmpty()
                && !problem.reject().isEmpty()
                && problem.examples().stream()
                                .mapToLong(example -> example.text().length())
                                .sum()
                        <= MOST_CHARACTERS;
        return applies ? Optional.of(new Simplicity(problem, budget)) : Optional.empty();
    }

    /** Proposes to replace the whole pattern with the pattern of one of the smallest DFAs. */
    public List<Proposal> afresh(SyntaxTree old) {
        return simplest.stream()
                .limit(MOST_WRITTEN)
                .map(dfa -> {
                    String pattern = Elimination.patternOf(dfa, old.dialect(), old.notation(), budget);
                    // If the author uses only plain brackets, use them here too. They are easier to read than (?:.
                    String styled = old.source().contains("(?") ? pattern : pattern.replace("(?:", "(");
                    return Proposal.of(
                                    "afresh",
                                    new TextEdit(new Span(0, old.source().length()), styled))
                            .with("afresh.length", Math.log(1.0 + styled.length()))
                            .with("afresh.states", dfa.states().size())
                            .with("afresh.shown", shown)
                            .regrouping();
                })
                .toList();
    }

    /** Penalises a fix by how many more states its DFA has than the smallest one that fits the examples. */
    public Features featuresOf(String pattern, Dialect dialect) {
        int fewest =
                simplest.stream().mapToInt(dfa -> dfa.states().size()).min().orElse(INTRICATE);
        return Features.NONE.with(
                "formal.states", shown * Math.max(0, Math.min(INTRICATE, states(pattern, dialect)) - fewest));
    }

    private int states(String pattern, Dialect dialect) {
        try {
            return AutomatonKind.MINIMAL
                    .build(Expression.parse(pattern, dialect.withAlphabet(alphabet)), false, budget)
                    .states()
                    .size();
        } catch (InexactException inexact) {
            return INTRICATE;
        }
    }
}
