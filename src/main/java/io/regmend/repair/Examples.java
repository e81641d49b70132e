package io.regmend.repair;

import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Judges drafts on the examples. It tries first the example that failed last, since it will likely fail again. */
final class Examples {
    /** A text, and the side that it stands on. */
    record Example(String text, boolean shouldMatch) {}

    private final Mode mode;
    private final Budget budget;
    private final List<Example> all;
    private final List<Example> likeliestFirst;

    Examples(Problem problem, Budget budget) {
        this.mode = problem.mode();
        this.budget = budget;
        this.all = Stream.concat(
                        problem.accept().stream().map(text -> new Example(text, true)),
                        problem.reject().stream().map(text -> new Example(text, false)))
                .distinct()
                .toList();
        this.likeliestFirst = new ArrayList<>(all);
    }

    List<Example> all() {
        return all;
    }

    Matcher matcher(Draft draft) {
        return new Matcher(draft.expression(), mode, budget);
    }

    boolean allPass(Draft draft) {
        Matcher matcher = matcher(draft);
        for (int i = 0; i < likeliestFirst.size(); i++) {
            if (!passes(matcher, likeliestFirst.get(i))) {
                Collections.rotate(likeliestFirst.subList(0, i + 1), 1);
                return false;
            }
        }
        return true;
    }

    /** In the order in which they were given. */
    List<Example> failing(Draft draft) {
        Matcher matcher = matcher(draft);
        return all.stream().filter(example -> !passes(matcher, example)).toList();
    }

    private static boolean passes(Matcher matcher, Example example) {
        return matcher.matches(example.text) == example.shouldMatch;
    }
}
