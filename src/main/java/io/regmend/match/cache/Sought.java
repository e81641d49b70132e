package io.regmend.match.cache;

/** Which matches a run is after. */
public enum Sought {
    /** All matches that start at one position. */
    ANCHORED,
    /** The match from one position that a backtracking engine finds first. */
    FIRST,
    /** All matches, wherever they start. A state does not include the attempt that is about to begin. */
    SEARCHING,
    /** The match that a backtracking engine's search finds first, with its groups. */
    LEFTMOST_WITH_GROUPS,
    /** The first match of the whole text, with its groups. There is only one attempt, from the first symbol. */
    WHOLE_WITH_GROUPS;

    boolean followsGroups() {
        return this == LEFTMOST_WITH_GROUPS || this == WHOLE_WITH_GROUPS;
    }
}
