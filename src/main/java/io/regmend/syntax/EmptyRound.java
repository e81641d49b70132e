package io.regmend.syntax;

/**
 * What a repetition does after an empty round, which is a round that read no symbol.
 *
 * <p>The body of {@code (a?)*} can match nothing, and could do so for ever. Every engine has a rule that stops this,
 * and the rules differ in what the groups then hold.
 */
public enum EmptyRound {
    /** No check is made, because the body always reads a symbol or the rounds are bounded. */
    UNCHECKED,
    /** The round counts, with its captures, and ends the repetition even before its minimum. */
    LEAVES,
    /** The round counts, and ends the repetition once the minimum is met. */
    LEAVES_AFTER_MINIMUM,
    /** An empty round counts while the minimum is not met. After that, a path with an empty round is dropped. */
    REFUSED,
    /** As {@link #LEAVES_AFTER_MINIMUM}, but the remaining required rounds are tried, since one may read a symbol. */
    GOES_ON_THEN_LEAVES,
    /** As {@link #GOES_ON_THEN_LEAVES}, but if the last required round is empty, that already ends the repetition. */
    LAST_DUE_LEAVES,
    /** Only the first round can be empty. An automaton drops later ones, as they return to a state that it has had. */
    ONLY_THE_FIRST,
    /** As {@link #REFUSED}, but the remaining required rounds are tried. */
    GOES_ON_THEN_REFUSED
}
