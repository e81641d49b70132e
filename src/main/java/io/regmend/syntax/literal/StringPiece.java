package io.regmend.syntax.literal;

import io.regmend.syntax.Span;

/**
 * A symbol or an escape of a literal.
 *
 * @param span where it is written in the code
 * @param value what the program gets for it
 */
public record StringPiece(Kind kind, Span span, String value) {
    /** What the language does with the piece. */
    public enum Kind {
        PLAIN,
        /** An escape that the language knows, and replaces. */
        ESCAPE,
        /** Java's Unicode escape, which is replaced before the string is read. */
        UNICODE,
        /** An unknown escape that keeps its backslash, as in Python. */
        KEPT,
        /** An unknown escape that loses its backslash, as in JavaScript. */
        DROPPED,
        /** A count such as {@code {3}} in an f-string, which Python takes for a field to evaluate. */
        COUNT,
        /** The line break before the closing quotes of a text block. */
        LAST_BREAK,
        /** A part that only the running program knows. It has no value. */
        UNKNOWN,
        /** A symbol by a name that this JDK does not know, though the language may. It has no value. */
        UNKNOWN_NAME,
        BAD_ESCAPE,
        BAD_BRACE,
        /** A symbol beyond ASCII in a literal of bytes. */
        BAD_BYTE;

        /** Whether such a piece keeps the code from compiling. */
        public boolean isRefused() {
            return this == BAD_ESCAPE || this == BAD_BRACE || this == BAD_BYTE;
        }

        public boolean isUnknown() {
            return this == UNKNOWN || this == UNKNOWN_NAME;
        }
    }
}
