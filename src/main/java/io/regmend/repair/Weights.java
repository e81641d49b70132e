package io.regmend.repair;

/**
 * What an edit costs: roughly, how surprising the slip that it undoes is. A fix costs the sum of its edits, and the
 * cheapest comes first.
 */
final class Weights {
    /** A quantifier that is one off, a class that lacks something, a part that is optional. */
    static final double COMMON = 1.0;

    /** A symbol that is missing, wrong or too many. */
    static final double TYPO = 1.1;

    /** New structure: an optional symbol, an alternative, a repetition where there was none. */
    static final double ADDITION = 1.2;

    /** For each further symbol that an edit spells out or passes over, or each step that a count moves. */
    static final double PER_SYMBOL = 0.15;

    /** For admitting more than the examples call for, or dropping what the author wrote. */
    static final double REACH = 0.35;

    private Weights() {}
}
