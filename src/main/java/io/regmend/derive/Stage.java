package io.regmend.derive;

/**
 * What the head of a {@link Derivative} stands for: a term still to match, or a mark where something ends. When the
 * walk enters the group of {@code (ab)c}, the list becomes {@code a}, {@code b}, a {@link GroupEnd} mark, and
 * {@code c}.
 */
sealed interface Stage {

    /** The head is still to be matched. Only a repetition can have {@code roundsDone} above 0. */
    record Pending(int roundsDone) implements Stage {}

    /** A backreference that has matched the beginning of its group's text. */
    record InBackreference(int charactersMatched) implements Stage {}

    /** Marks the place where a capturing group ends. */
    record GroupEnd() implements Stage {}

    /** Marks the place where a call returns. */
    record CallEnd() implements Stage {}

    /** Marks the place where an atomic group ends, which it may do only at this position of the text. */
    record AtomicEnd(int position) implements Stage {}

    /**
     * Marks the end of a round that has read no symbol yet. A walk that gets to this mark has found an empty round, as
     * {@code (a?)*} allows. The round is {@code required} if it is needed to reach the minimum.
     */
    record RoundEnd(int roundsDone, boolean required) implements Stage {}

    /** Whether the head only marks a place, and is not itself matched there. */
    default boolean isMark() {
        return !(this instanceof Pending || this instanceof InBackreference);
    }
}
