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
    PREVIOUS_MATCH_END;

    /** Whether it holds at the end of every text. */
    public boolean isEnd() {
        return switch (this) {
            case TEXT_END, LAST_LINE_END, LINE_END, UNIX_LAST_LINE_END, UNIX_LINE_END -> true;
            default -> false;
        };
    }
}
