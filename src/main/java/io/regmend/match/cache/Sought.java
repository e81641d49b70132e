package io.regmend.match.cache;

/** Which matches a run is after. */
public enum Sought {
    /** All that start at one position. */
    ANCHORED,
    /** The one from a position that a backtracking engine finds first. */
    FIRST,
    /** All, wherever they start. A state leaves out the attempt that is about to begin. */
    SEARCHING,
    /** The leftmost of those that a backtracking engine finds first, with its groups. */
    LEFTMOST_WITH_GROUPS,
    /** The first that takes all of the text, with its groups. Its one attempt begins at the first symbol. */
    WHOLE_WITH_GROUPS;

    boolean followsGroups() {
        return this == LEFTMOST_WITH_GROUPS || this == WHOLE_WITH_GROUPS;
    }
}
