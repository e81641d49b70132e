package io.regmend.explain.pitfall;

import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * Something in a pattern that is probably not what its author meant.
 *
 * @param rule its name in batch answers
 * @param fix the whole pattern without the fault, where that is clear
 */
public record Finding(String rule, Span span, Sentence message, Optional<String> fix) {
    /** Those of every {@link Pitfall}, from left to right. */
    public static List<Finding> in(Expression expression, Mode mode, Budget budget) {
        Lint lint = new Lint(expression, mode, budget);
        Pitfall.all().forEach(pitfall -> lint.outline().nodes().forEach(node -> pitfall.inspect(node, lint)));
        return lint.findings();
    }
}
