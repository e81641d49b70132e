package io.regmend.ui.steps;

import io.regmend.syntax.Ends;
import java.util.OptionalInt;

/**
 * One place on the tape.
 *
 * @param label the label that took the symbol, once it is read
 * @param end whether this is the place after the last symbol, shown when the text ends too early
 */
public record TapeCell(String symbol, State state, OptionalInt label, boolean end, Cover cover) {
    public enum State {
        /** Before the place where the attempt starts. */
        SKIPPED,
        UNREAD,
        TAKEN,
        REFUSED
    }

    /**
     * How the matches of a search lie over a place.
     *
     * @param match the number of the match that it is in, or 0
     * @param emptyBefore whether an empty match lies just before it
     */
    public record Cover(int match, Ends ends, boolean emptyBefore) {}
}
