package io.regmend.syntax;

import java.util.Set;

/** How an engine goes through the rounds of a repetition, where the theory leaves it a choice. */
public interface Rounds {
    /** For a repetition whose body may match the empty word. */
    EmptyRound afterAnEmptyRound(Node.Repeat repeat);

    /** Whether each round clears the groups inside it. Otherwise they keep what an earlier round captured. */
    default boolean eachClearsItsGroups() {
        return false;
    }

    /** Whether the engine goes back into earlier rounds to try them another way. */
    default boolean areTriedAgain(Node.Repeat repeat) {
        return true;
    }

    /** Whether a possessive repetition gives up the ways of each round at once, and not only at its end. */
    default boolean arePossessiveOneByOne() {
        return true;
    }

    /** The groups that a match reports from an early round of their loop, and not from the last. */
    default Set<Integer> groupsThatReportAnEarlyRound(Node root) {
        return Set.of();
    }
}
