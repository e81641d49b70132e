package io.regmend.ui.steps;

import io.regmend.derive.GuardTest;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import io.regmend.trace.Step;
import io.regmend.ui.model.Outcome;
import io.regmend.words.Visible;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An anchor, boundary or lookaround as a step tested it. */
public record TestedGuard(GuardTest test, String spelling) {
    private static final int LONGEST = 24;

    /** The guards that a step tested. Each is listed once for each result, however many paths met it. */
    static List<TestedGuard> of(Step step, Expression expression) {
        Map<List<Object>, TestedGuard> distinct = new LinkedHashMap<>();
        for (GuardTest test : step.tests()) {
            String typed = expression.spelling(test.guard().label());
            distinct.putIfAbsent(
                    List.of(test.guard().label(), test.held()),
                    new TestedGuard(test, Visible.head(typed, 0, typed.length(), LONGEST)));
        }
        return List.copyOf(distinct.values());
    }

    public int label() {
        return test.guard().label().number();
    }

    public boolean held() {
        return test.held();
    }

    public boolean isLookaround() {
        return test.guard() instanceof Term.Look;
    }

    Outcome outcome() {
        return held() ? Outcome.PASSES : Outcome.FAILS;
    }

    /** The guard's spelling, after a tick or a cross. */
    String title() {
        return outcome().sign() + " " + spelling;
    }
}
