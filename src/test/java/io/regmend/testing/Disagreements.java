package io.regmend.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Collects the cases that break a property, and reports the shortest, which saves shrinking a random one by hand. */
public final class Disagreements {
    private static final int SHOWN = 12;

    private final List<String> found = new ArrayList<>();
    private int compared;
    private int cases;
    private int skipped;
    private boolean skipsDifferences;

    public static String describe(Expression expression, String text) {
        return "/" + expression.source() + "/" + expression.syntax().dialect().flagLetters() + " on '" + text + "'";
    }

    public void compare(Object actual, Object expected, Supplier<String> subject) {
        compared++;
        if (skipsDifferences) {
            uses(Objects.equals(actual, expected));
        } else if (!Objects.equals(actual, expected)) {
            found.add((subject.get() + ": " + actual + ", expected " + expected)
                    .replace("\n", "↵")
                    .replace("\r", "⇤"));
        }
    }

    /** For another version of an engine than the one that a flavor follows, which must still agree on most cases. */
    public void skipDifferences() {
        skipsDifferences = true;
    }

    /** Counts a case that may be refused, or left out for a known difference. Gives back whether it is used. */
    public boolean uses(boolean used) {
        cases++;
        skipped += used ? 0 : 1;
        return used;
    }

    /** Also fails if nothing was compared, or if most cases were skipped. */
    public void assertNone() {
        assertThat(compared).as("comparisons").isPositive();
        assertThat(skipped).as("skipped cases, of %d", cases).isLessThanOrEqualTo(cases / 2);
        found.sort(Comparator.comparingInt(String::length));
        assertThat(String.join("\n", found.subList(0, Math.min(SHOWN, found.size()))))
                .as("%d of %d disagree", found.size(), compared)
                .isEmpty();
    }
}
