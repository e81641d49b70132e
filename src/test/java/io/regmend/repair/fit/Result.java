package io.regmend.repair.fit;

import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.repair.Example;
import io.regmend.repair.Fix;
import io.regmend.repair.search.Strategy;
import io.regmend.syntax.PatternException;
import java.util.List;
import java.util.function.Predicate;

/** The first three fixes for a case, judged. */
public record Result(Case of, List<Fix> fixes, double millis) {

    public static Result of(Case one) {
        long start = System.nanoTime();
        List<Fix> fixes;
        try {
            fixes = Strategy.BEST.find(one.problem(), 3, Budget.unlimited()).list();
        } catch (PatternException unmended) {
            fixes = List.of();
        }
        return new Result(one, fixes, (System.nanoTime() - start) / 1e6);
    }

    public boolean isRightWithin(int first) {
        return fixes.stream().limit(first).anyMatch(of::isRight);
    }

    public boolean isHarmless() {
        return fixes.stream().limit(1).allMatch(of::isHarmless);
    }

    public boolean isSure() {
        return fixes.stream().anyMatch(Fix::isSure);
    }

    /** One line of figures. */
    static String summary(List<Result> results) {
        double[] millis = results.stream().mapToDouble(Result::millis).sorted().toArray();
        return "%d cases: first right %d%%, in three %d%%, breaks nothing %d%%, sure %d%%, right when sure %d%%, median %.0f ms, 95th percentile %.0f ms"
                .formatted(
                        results.size(),
                        share(results, result -> result.isRightWithin(1)),
                        share(results, result -> result.isRightWithin(3)),
                        share(results, Result::isHarmless),
                        share(results, Result::isSure),
                        share(results.stream().filter(Result::isSure).toList(), result -> result.isRightWithin(1)),
                        millis[millis.length / 2],
                        millis[millis.length * 95 / 100]);
    }

    /** The problem and its fixes, for reading. */
    String details() {
        Matcher old = null;
        try {
            old = of.problem().setting().matcher(of.problem().pattern(), Budget.unlimited());
        } catch (PatternException unreadable) {
            // Then every example fails.
        }
        StringBuilder text = new StringBuilder("%s %s %s%n  was   %s%n"
                .formatted(
                        of.id(),
                        of.problem().mode().id(),
                        of.problem().dialect().flagLetters(),
                        of.problem().pattern()));
        for (Example example : of.problem().examples()) {
            if (old == null || !example.passes(old)) {
                text.append(example.shouldMatch() ? "  + " : "  - ")
                        .append(example.text())
                        .append('\n');
            }
        }
        text.append("  meant ").append(of.truth()).append('\n');
        for (Fix fix : fixes) {
            text.append(of.isRight(fix) ? "  right " : fix.isSure() ? "  SURE  " : "  wrong ")
                    .append(fix.pattern())
                    .append('\n');
        }
        return text.toString();
    }

    private static long share(List<Result> results, Predicate<Result> holds) {
        return Math.round(100.0 * results.stream().filter(holds).count() / Math.max(1, results.size()));
    }
}
