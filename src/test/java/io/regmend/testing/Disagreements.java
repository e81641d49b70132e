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

    public static String describe(Expression expression, String text) {
        return "/" + expression.source() + "/" + expression.syntax().dialect().flagLetters() + " on '" + text + "'";
    }

    public void compare(Object actual, Object expected, Supplier<String> subject) {
        compared++;
        if (!Objects.equals(actual, expected)) {
            found.add((subject.get() + ": " + actual + ", expected " + expected)
                    .replace("\n", "↵")
                    .replace("\r", "⇤"));
        }
    }

    /** Also fails if nothing was compared. */
    public void assertNone() {
        assertThat(compared).as("comparisons").isPositive();
        found.sort(Comparator.comparingInt(String::length));
        assertThat(String.join("\n", found.subList(0, Math.min(SHOWN, found.size()))))
                .as("%d of %d disagree", found.size(), compared)
                .isEmpty();
    }
}
