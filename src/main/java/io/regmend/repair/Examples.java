package io.regmend.repair;

import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges drafts on the examples. Of many examples it works with a few, and takes in another whenever a draft passes
 * those but not all.
 */
final class Examples {
    /** What one example that fails outright adds to a distance. Whole numbers keep a sum the same in any order. */
    static final int MISS = 100;

    private static final int WORKING = 60;

    /** A text, and the side that it stands on. */
    record Example(String text, boolean shouldMatch) {}

    private final Budget budget;
    private final List<Example> all;
    private final List<Example> working;

    /** The example that last ruled a draft out comes first, since it will likely do so again. */
    private final List<Example> likeliestFirst;

    private long work;

    Examples(Problem problem, Budget budget) {
        this.budget = budget;
        this.all = Stream.concat(
                        problem.accept().stream().map(text -> new Example(text, true)),
                        problem.reject().stream().map(text -> new Example(text, false)))
                .distinct()
                .toList();
        this.working = new ArrayList<>(all.size() <= WORKING ? all : spread(all, WORKING / 3));
        this.likeliestFirst = new ArrayList<>(working);
    }

    /** At most {@code most} items, evenly spaced from the first to the last. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / Math.max(1, most - 1))))
                        .toList();
    }

    /**
     * Takes in examples that the user's pattern fails. A sample of a long log would miss the few bad lines, and then
     * any harmless edit would seem to gain.
     */
    void includeFailuresOf(Draft original) {
        if (working.size() < all.size()) {
            spread(failing(original), WORKING / 4).stream()
                    .filter(example -> !working.contains(example))
                    .forEach(this::include);
        }
    }

    List<Example> working() {
        return working;
    }

    /** The characters read so far, of patterns and of texts. It bounds a search without a clock. */
    long work() {
        return work;
    }

    boolean allPass(Draft draft) {
        return distance(draft, 0) == 0;
    }

    /** Of all examples, in the order in which they were given. */
    List<Example> failing(Draft draft) {
        Matcher matcher = draft.matcher(budget);
        return all.stream().filter(example -> !passes(matcher, example)).toList();
    }

    /** How far a draft is from passing: 0 if it passes. Counting stops once {@code ceiling} is passed. */
    int distance(Draft draft, int ceiling) {
        Matcher matcher = draft.matcher(budget);
        work += 2L * draft.pattern().length();
        int distance = 0;
        for (int i = 0; i < likeliestFirst.size(); i++) {
            distance += miss(matcher, likeliestFirst.get(i), ceiling > 0);
            if (distance > ceiling) {
                Collections.rotate(likeliestFirst.subList(0, i + 1), 1);
                return distance;
            }
        }
        if (distance > 0 || working.size() == all.size()) {
            return distance;
        }
        Optional<Example> counterexample =
                all.stream().filter(example -> !passes(matcher, example)).findFirst();
        counterexample.ifPresent(this::include);
        return counterexample.map(example -> miss(matcher, example, true)).orElse(0);
    }

    private void include(Example example) {
        working.add(example);
        likeliestFirst.add(0, example);
    }

    /** A text that should match counts less the further it gets, so that mending one of its two slips shows. */
    private int miss(Matcher matcher, Example example, boolean graded) {
        int length = example.text.length();
        work += length + 1;
        if (!example.shouldMatch || !graded) {
            return passes(matcher, example) ? 0 : MISS;
        }
        OptionalInt at = matcher.failurePosition(example.text);
        return at.isEmpty() ? 0 : MISS - (int) ((long) at.getAsInt() * MISS / 2 / Math.max(1, length));
    }

    private static boolean passes(Matcher matcher, Example example) {
        return matcher.matches(example.text) == example.shouldMatch;
    }
}
