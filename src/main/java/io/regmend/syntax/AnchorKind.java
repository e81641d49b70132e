package io.regmend.syntax;

/** A condition on a position that looks only at the symbols round it, with the flags already taken into account. */
public enum AnchorKind {
    TEXT_START,
    TEXT_END,
    /** The end of the text, or before a line break that ends it. */
    LAST_LINE_END,
    LINE_START,
    LINE_END,
    UNIX_LAST_LINE_END,
    UNIX_LINE_START,
    UNIX_LINE_END,
    WORD_BOUNDARY,
    NOT_WORD_BOUNDARY,
    UNICODE_WORD_BOUNDARY,
    NOT_UNICODE_WORD_BOUNDARY,
    PREVIOUS_MATCH_END,
    /** The start of the text, or after any line feed, the last included. */
    AFTER_LINE_FEED,
    /** The start of the text, or after any of JavaScript's line terminators, even inside CR LF. */
    AFTER_TERMINATOR,
    BEFORE_TERMINATOR,
    ASCII_WORD_BOUNDARY,
    NOT_ASCII_WORD_BOUNDARY,
    /** As the one before, but not in the empty text. */
    NOT_ASCII_BOUNDARY_IN_TEXT,
    /** A boundary of {@link JavaScriptClasses#FOLDED_WORD}. */
    FOLDED_WORD_BOUNDARY,
    NOT_FOLDED_WORD_BOUNDARY,
    /** A boundary of {@link PythonClasses#word}. */
    ALPHANUMERIC_BOUNDARY,
    /** It does not hold in the empty text. */
    NOT_ALPHANUMERIC_BOUNDARY;

    /** Whether it holds at the end of every text. */
    public boolean isEnd() {
        return switch (this) {
            case TEXT_END, LAST_LINE_END, LINE_END, UNIX_LAST_LINE_END, UNIX_LINE_END, BEFORE_TERMINATOR -> true;
            default -> false;
        };
    }
}
