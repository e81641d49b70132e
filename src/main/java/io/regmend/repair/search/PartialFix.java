package io.regmend.repair.search;

import io.regmend.repair.Example;
import java.util.List;

/**
 * An <em>attempt</em>: a draft on the way to a fix, with the examples that it still fails.
 *
 * @param apart the examples that it has given up on
 * @param cost the cost of its edits, and of giving up on those examples
 * @param slipsLeft roughly how many faults are left in the example that its last edit was aimed at
 */
record PartialFix(Draft draft, List<Example> failing, List<Example> apart, double cost, double slipsLeft) {

    boolean isDone() {
        return failing.isEmpty() && draft.error().isEmpty();
    }

    List<String> failing(boolean shouldMatch) {
        return failing.stream()
                .filter(example -> example.shouldMatch() == shouldMatch)
                .map(Example::text)
                .toList();
    }

    /** Guesses how many more edits are needed. This grows slowly, since one edit often mends many examples. */
    double editsLeft() {
        if (isDone()) {
            return 0;
        }
        int leaks = failing(false).size();
        return editsFor(failing.size() - leaks) + editsFor(leaks) + slipsLeft;
    }

    private static double editsFor(int examples) {
        return examples == 0 ? 0 : 1 + Math.log(examples);
    }
}
