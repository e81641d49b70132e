package io.regmend.ui.steps;

import java.util.OptionalInt;

/**
 * One place on the tape.
 *
 * @param label the label that took the symbol, once it is read
 * @param end whether this is the place after the last symbol, shown when the text ends too early
 */
public record TapeCell(String symbol, State state, OptionalInt label, boolean end) {
    public enum State {
        UNREAD,
        TAKEN,
        REFUSED
    }
}
