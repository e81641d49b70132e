package io.regmend.syntax;

/** What an anchor is for. The flavors differ in which symbols end a line or make a word: see {@link AnchorRule}. */
public enum AnchorKind {
    TEXT_START,
    LINE_START,
    TEXT_END,
    /** The end of the text, or before a line break that ends it. */
    LAST_LINE_END,
    LINE_END,
    BOUNDARY,
    NO_BOUNDARY,
    PREVIOUS_MATCH_END,
    /** {@code \K}. It always holds, and the match is reported from here on. */
    MATCH_START;

    /** Whether it is the start of the text or of a line. */
    public boolean isStart() {
        return this == TEXT_START || this == LINE_START;
    }

    /** Whether it holds at the end of every text. */
    public boolean isEnd() {
        return this == TEXT_END || this == LAST_LINE_END || this == LINE_END;
    }
}
