package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.repair.Example;
import io.regmend.repair.Problem;
import io.regmend.repair.locate.Blame;
import io.regmend.repair.locate.Parts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Explains why a text matches that should not. It blames the place that the best fix changes to reject the text. */
public final class WrongMatchCause {

    private static final int MOST_EXAMPLES = 25;
    private static final Scope SCOPE = new Scope(400_000, true);

    private WrongMatchCause() {}

    /** The pattern must match {@code text}. The result is empty if no likely fix rejects it. */
    public static Optional<Blame> of(Problem problem, String text, Budget budget) {
        try {
            Matcher matcher = problem.setting().matcher(problem.pattern(), budget);
            List<String> good = Selection.spread(problem.accept(), MOST_EXAMPLES).stream()
                    .filter(other -> !other.equals(text) && matcher.matches(other))
                    .toList();
            List<String> bad = Stream.concat(
                            Selection.spread(problem.reject(), MOST_EXAMPLES).stream(), Stream.of(text))
                    .filter(other -> !good.contains(other))
                    .distinct()
                    .toList();
            Example leak = new Example(text, false);
            return Stream.of(bad, List.of(text))
                    .distinct()
                    .flatMap(reject -> new BestFixes(
                                    new Problem(problem.pattern(), problem.dialect(), problem.mode(), good, reject),
                                    SCOPE,
                                    budget)
                            .best().stream())
                    .findFirst()
                    .flatMap(best -> best.mends().stream()
                            .filter(mend -> !best.without(mend).passes(leak))
                            .findFirst()
                            .or(() -> best.mends().stream().findFirst()))
                    .map(mend -> Blame.on(
                            new Parts(matcher.expression(), problem.setting(), budget),
                            mend.place(),
                            mend.steps().get(0).kind(),
                            text,
                            good,
                            budget));
        } catch (LimitException tooMuch) {
            return Optional.empty();
        }
    }
}
