package io.regmend.derive;

/** How far the head of a {@link Derivative} has got. */
sealed interface Stage {

    /** It is still to be matched. A repetition has done some rounds; any other term has done none. */
    record Pending(int roundsDone) implements Stage {}

    /** A backreference that has matched the beginning of its group's text. */
    record InBackreference(int charactersMatched) implements Stage {}

    /** Marks the place where a capturing group ends. */
    record GroupEnd() implements Stage {}

    /** Marks the place where a call returns. */
    record CallEnd() implements Stage {}

    /** Marks the place where an atomic group ends, which it may do only at this position of the text. */
    record AtomicEnd(int position) implements Stage {}

    /** Marks the end of a round that has read no symbol yet. {@code required} if the minimum asks for the round. */
    record RoundEnd(int roundsDone, boolean required) implements Stage {}

    /** Whether the head only marks a place, and is not itself matched there. */
    default boolean isMark() {
        return !(this instanceof Pending || this instanceof InBackreference);
    }
}
