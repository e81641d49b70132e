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

/** Whether a backtracking engine can be made to stall on a pattern. Regmend's own matcher cannot. */
public sealed interface Risk {
    /** In one sentence. */
    Sentence sentence();

    /** Never throws for a limit: what takes too long is not analysed. */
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
     * A risk that has been seen to be real, by counting the steps of a plain backtracker.
     *
     * @param parts those of the pattern that overlap
     * @param curve the steps for ever more pumps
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

    /** The prefix, many pumps and the suffix make the slow text. */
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

    /** The steps on a text of some length: of a plain backtracker, and of the partial derivatives. */
    record Sample(int length, long backtracking, long derivatives) {}
}
