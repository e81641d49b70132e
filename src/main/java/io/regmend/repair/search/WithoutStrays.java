package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.repair.Example;
import io.regmend.repair.locate.Strays;
import io.regmend.repair.rank.Weights;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A second search, which leaves out the {@link Strays}.
 *
 * <p>To accept a stray line, a fix has to make most of the pattern optional. That fix then passes the other failing
 * examples too, and so hides their real faults.
 *
 * @param best the fix for the other examples, with the strays set apart
 */
record WithoutStrays(PartialFix best, FoundDrafts finds, Weights weights) {
    /** Runs the search. The result is empty if no example is a stray. */
    static Optional<WithoutStrays> search(
            Draft original, List<Example> all, FoundDrafts whole, Scope scope, Budget budget) {
        Set<Example> bad = new HashSet<>(whole.failing());
        List<Example> strays = Strays.among(
                        wanted(whole.failing().stream()),
                        wanted(all.stream().filter(example -> !bad.contains(example))))
                .stream()
                .map(text -> new Example(text, true))
                .toList();
        if (strays.isEmpty()) {
            return Optional.empty();
        }
        Set<Example> left = new HashSet<>(strays);
        FoundDrafts finds = new FoundDrafts(
                original,
                all.stream().filter(example -> !left.contains(example)).toList(),
                scope,
                budget);
        Draft draft = original;
        if (!finds.failing().isEmpty()) {
            finds.search();
            draft = finds.attempts().findFirst().map(PartialFix::draft).orElse(original);
        }
        List<Example> apart = whole.failing(draft);
        double cost = scope.weights().of(draft.features().with("apart.strays"));
        return Optional.of(new PartialFix(draft, List.of(), apart, cost, 0))
                .filter(best -> !apart.isEmpty())
                .map(best -> new WithoutStrays(best, finds, scope.weights()));
    }

    /** Whether other examples needed mending too. If so, a search that includes the strays is not worth its time. */
    boolean mendsOthers() {
        return !best.draft().mends().isEmpty();
    }

    /** Whether a fix accepts the strays so cheaply that they are probably real examples. */
    boolean isOutdoneBy(Draft whole) {
        return weights.of(whole.features()) < best.cost();
    }

    private static List<String> wanted(Stream<Example> examples) {
        return examples.filter(Example::shouldMatch).map(Example::text).toList();
    }
}
