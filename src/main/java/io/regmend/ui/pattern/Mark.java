package io.regmend.ui.pattern;

import io.regmend.syntax.Span;

/**
 * A highlighted part of the pattern.
 *
 * @param group the number of the group, for the kind {@code GROUP}; else 0
 */
public record Mark(Span span, Kind kind, int group) {
    public Mark(Span span, Kind kind) {
        this(span, kind, 0);
    }

    /** Later kinds are drawn over earlier ones. */
    public enum Kind {
        /** A capturing group, in its colour. */
        GROUP,
        /** A place at which some example fails. */
        PLACE,
        /** What a step of the construction or of a rewrite is about. */
        SUBPATTERN,
        /** A lookaround that the stepper is inside. */
        ENTERED,
        /** The whole of a lookaround that failed. It is only a line, so that the labels inside stay legible. */
        FAILED_LOOKAROUND,
        /** A label that took one of the symbols read so far. */
        TAKEN,
        MISMATCH,
        /** A label that may take the next symbol. */
        LIVE,
        ERROR,
        /** What the previewed fix adds or alters. */
        CHANGE,
        /** A dotted line under what is probably not meant. */
        PITFALL,
        BRACKET,
        POINTED,
        BREAKPOINT
    }
}
