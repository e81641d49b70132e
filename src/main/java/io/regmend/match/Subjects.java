package io.regmend.match;

import io.regmend.derive.Subject;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;

/** Makes texts into subjects of one pattern, for those who take derivative steps of their own. */
public final class Subjects {
    private final Subpattern pattern;

    public Subjects(Expression expression) {
        pattern = new Subpattern(expression);
    }

    public Subject of(String text, Budget budget) {
        return new GuardedText(pattern, text, budget);
    }
}
