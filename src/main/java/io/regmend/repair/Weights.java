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

    /** Giving up the author's pattern for the simplest one that fits the examples of an exercise. */
    static final double AFRESH = 1.7;

    /** The same for any other pattern, where examples say much less than the pattern does. */
    static final double GUESS = 6.0;

    /** In an exercise, for each state that a fix's minimal DFA has more than the examples call for. */
    static final double PER_STATE = 0.3;

    private Weights() {}
}
