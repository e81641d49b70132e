package io.regmend.explain;

import io.regmend.syntax.AnchorKind;

/** What an anchor is for. The flavors differ only in which symbols end a line or make a word. */
enum AnchorRole {
    TEXT_START,
    LINE_START,
    TEXT_END,
    LAST_LINE_END,
    LINE_END,
    BOUNDARY,
    NO_BOUNDARY,
    PREVIOUS_MATCH_END;

    static AnchorRole of(AnchorKind kind) {
        return switch (kind) {
            case TEXT_START -> TEXT_START;
            case LINE_START, UNIX_LINE_START, AFTER_LINE_FEED, AFTER_TERMINATOR -> LINE_START;
            case TEXT_END -> TEXT_END;
            case LAST_LINE_END, UNIX_LAST_LINE_END -> LAST_LINE_END;
            case LINE_END, UNIX_LINE_END, BEFORE_TERMINATOR -> LINE_END;
            case WORD_BOUNDARY,
                    UNICODE_WORD_BOUNDARY,
                    ASCII_WORD_BOUNDARY,
                    FOLDED_WORD_BOUNDARY,
                    ALPHANUMERIC_BOUNDARY -> BOUNDARY;
            case NOT_WORD_BOUNDARY,
                    NOT_UNICODE_WORD_BOUNDARY,
                    NOT_ASCII_WORD_BOUNDARY,
                    NOT_ASCII_BOUNDARY_IN_TEXT,
                    NOT_FOLDED_WORD_BOUNDARY,
                    NOT_ALPHANUMERIC_BOUNDARY -> NO_BOUNDARY;
            case PREVIOUS_MATCH_END -> PREVIOUS_MATCH_END;
        };
    }

    boolean isStart() {
        return this == TEXT_START || this == LINE_START;
    }
}
