package io.regmend.syntax;

import java.util.Set;

/**
 * How an engine goes through the rounds of a repetition. A round is one pass through the body.
 *
 * <p>The theory says only which texts match, so engines differ in the details. After {@code (?:(a)|b)+} has matched
 * "ab", group 1 holds "a" in Java and nothing in JavaScript.
 */
public interface Rounds {
    /** The rule for a repetition whose body may match the empty word. */
    EmptyRound afterAnEmptyRound(Node.Repeat repeat);

    /** Whether each round clears the groups inside it. Otherwise they keep what an earlier round captured. */
    default boolean eachClearsItsGroups() {
        return false;
    }

    /** Whether the engine goes back into earlier rounds to try them another way. */
    default boolean areTriedAgain(Node.Repeat repeat) {
        return true;
    }

    /** Whether each round of a possessive repetition is atomic by itself, and not only the repetition as a whole. */
    default boolean arePossessiveOneByOne() {
        return true;
    }

    /** The groups that a match reports from an early round of their loop, and not from the last. */
    default Set<Integer> groupsThatReportAnEarlyRound(Node root) {
        return Set.of();
    }
}
