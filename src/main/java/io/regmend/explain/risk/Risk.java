package io.regmend.explain.risk;

import io.regmend.explain.pitfall.Finding;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.syntax.Flavor;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;

/** Whether some text can make a backtracking engine stall on a pattern. Regmend's own matcher does not backtrack. */
public sealed interface Risk {
    /** The verdict in one sentence. */
    Sentence sentence();

    /** Analyses a pattern. If the analysis is too much work, the result is {@link NotAnalysed}. */
    static Risk of(Expression expression, Mode mode, Budget budget) {
        Flavor flavor = expression.syntax().dialect().flavor();
        if (!flavor.has(Flavor.Trait.BACKTRACKS) && !flavor.has(Flavor.Trait.FORMAL)) {
            return new Safe(Messages.of("explain").sentence("risk.linear", flavor.title()));
        }
        return new RiskSearch(expression, mode, budget).withRewrite();
    }

    record Safe(Sentence sentence) implements Risk {}

    record NotAnalysed(Sentence sentence) implements Risk {}

    /**
     * A risk that was confirmed by counting the steps of a plain backtracker.
     *
     * @param parts the parts of the pattern that can read the same text
     * @param curve the steps for texts with more and more pumps
     * @param rewrite a pattern that is verified to have the same language, and to be safe
     */
    record Slow(
            boolean exponential,
            Sentence sentence,
            List<Span> parts,
            Witness witness,
            List<Sample> curve,
            Optional<String> rewrite)
            implements Risk {
        public Finding finding() {
            return new Finding("backtracking", parts.get(0).through(parts.get(parts.size() - 1)), sentence, rewrite);
        }

        public String growth() {
            return exponential ? "exponential" : "polynomial";
        }
    }

    /** The recipe for a slow text: the prefix, then the pump many times, then the suffix. */
    record Witness(String prefix, String pump, String suffix) {
        public Sentence sentence() {
            return Messages.of("explain")
                    .sentence(
                            "risk.witness" + (prefix.isEmpty() ? "" : ".prefix") + (suffix.isEmpty() ? "" : ".suffix"),
                            Visible.quoted(prefix, 40),
                            Visible.quoted(pump, 40),
                            Visible.quoted(suffix, 40));
        }

        public String text(int pumps) {
            return prefix + pump.repeat(pumps) + suffix;
        }
    }

    /** The steps that a plain backtracker and the partial derivatives each need for a text of some length. */
    record Sample(int length, long backtracking, long derivatives) {}
}
