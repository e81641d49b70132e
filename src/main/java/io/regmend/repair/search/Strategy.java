package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.classic.ClassicFixes;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** The two ways to find fixes. */
public enum Strategy {
    /** The fixes that a person would have written. */
    BEST,
    /** The fixes of Sulzmann and Lu, fewest steps first. */
    CLASSIC;

    /**
     * Finds up to {@code count} fixes. If the budget's time runs out, returns the fixes that were found by then.
     *
     * @throws io.regmend.syntax.PatternException if the pattern cannot be read, and no fix mends that
     * @throws io.regmend.limits.LimitException if the pattern, or matching it on an example, is past a limit
     * @throws CancellationException once the budget is cancelled
     */
    public Fixes find(Problem problem, int count, Budget budget) {
        return find(problem, count, Set.of(), budget, soFar -> {});
    }

    /**
     * Finds fixes and reports progress. The classic search may run long, so it passes its list to {@code progress}
     * whenever that list changes. The calls are made on this thread.
     *
     * @param familiar see {@link Scope#familiar}
     */
    public Fixes find(Problem problem, int count, Set<String> familiar, Budget budget, Consumer<List<Fix>> progress) {
        return switch (this) {
            case BEST ->
                problem.claimed().isEmpty()
                        ? new BestFixes(problem, Scope.USUAL.keeping(familiar), budget).find(count)
                        : new ClaimFixes(problem, Scope.USUAL, budget).find(count);
            case CLASSIC -> {
                Fixes found = new ClassicFixes(problem, budget)
                        .first(count, problem.claimed().isEmpty() ? progress : early -> {});
                yield problem.claimed().isEmpty()
                        ? found
                        : Fixes.of(
                                found.list().stream()
                                        .filter(fix -> problem.areClaimsMetBy(
                                                fix.setting().matcher(fix.pattern(), budget.untimed())))
                                        .toList(),
                                found.complete());
            }
        };
    }

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
