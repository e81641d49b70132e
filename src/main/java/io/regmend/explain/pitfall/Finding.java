package io.regmend.explain.pitfall;

import io.regmend.automata.language.CaptureChange;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.Flag;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * Something in a pattern that is probably not what its author meant.
 *
 * @param rule the name of the rule, as batch answers give it
 * @param fix the whole corrected pattern, if the correction is clear
 * @param flag a flag that solves the problem with no change to the pattern
 */
public record Finding(String rule, Span span, Sentence message, Optional<String> fix, Optional<Flag> flag) {
    public Finding(String rule, Span span, Sentence message, Optional<String> fix) {
        this(rule, span, message, fix, Optional.empty());
    }

    /** The findings of every {@link Pitfall}, from left to right. */
    public static List<Finding> in(Expression expression, Mode mode, Budget budget) {
        Lint lint = new Lint(expression, mode, budget);
        Pitfall.all().forEach(pitfall -> lint.outline().nodes().forEach(node -> pitfall.inspect(node, lint)));
        return lint.findings();
    }

    /** Whether the fix changes what a group captures, as far as the examples and some random texts show. */
    public Optional<CaptureChange> captureChange(
            Expression expression, Mode mode, List<String> examples, Budget budget) {
        try {
            return fix.flatMap(fixed -> CaptureChange.between(
                    new Matcher(expression, mode, budget),
                    new Matcher(Expression.parse(fixed, expression.syntax().dialect()), mode, budget),
                    examples));
        } catch (PatternException | LimitException unknown) {
            budget.check();
            return Optional.empty();
        }
    }
}
