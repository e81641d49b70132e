package io.regmend.match;

import io.regmend.derive.Subject;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;

/** Wraps texts as {@link Subject}s of one pattern, for code that calls the derivative itself. */
public final class Subjects {
    private final Subpattern pattern;

    public Subjects(Expression expression) {
        pattern = new Subpattern(expression);
    }

    public Subject of(String text, Budget budget) {
        return new GuardedText(pattern, text, budget);
    }
}
