package io.regmend.syntax;

/** What a repetition does after a round that read no symbol. This is where flavors differ. */
public enum EmptyRound {
    /** Nothing special: the body always reads a symbol, or there is only one round. */
    UNCHECKED,
    /** The round counts, with its captures, and ends the repetition even before its minimum. */
    LEAVES,
    /** The round counts, and ends the repetition once the minimum is met. */
    LEAVES_AFTER_MINIMUM,
    /** The round counts up to the minimum; after that, it is refused. */
    REFUSED,
    /** As {@link #LEAVES_AFTER_MINIMUM}, but the rounds still due are tried, since one of them may read on. */
    GOES_ON_THEN_LEAVES,
    /** As {@link #GOES_ON_THEN_LEAVES}, but the last round that is due already ends the repetition. */
    LAST_DUE_LEAVES,
    /** An automaton comes back to a state that it has had, so only the first round can be empty. */
    ONLY_THE_FIRST,
    /** As {@link #REFUSED}, but the rounds still due are tried. */
    GOES_ON_THEN_REFUSED
}
