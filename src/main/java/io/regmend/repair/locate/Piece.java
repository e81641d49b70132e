package io.regmend.repair.locate;

import io.regmend.syntax.Span;
import java.util.function.Supplier;

/**
 * What a stretch of the pattern would have to take in a text that should match.
 *
 * @param rest how far the text would still be from matching, in slips
 * @param isolated gives the text with all its other slips undone; an edit mends this place if that text matches
 */
public record Piece(String example, Span span, double rest, Supplier<String> isolated) {
    public String text() {
        return span.of(example);
    }

    /** How many of the piece's two ends lie inside a word or a number of the text. */
    public int cuts() {
        return (TextToken.cuts(example, span.start()) ? 1 : 0) + (TextToken.cuts(example, span.end()) ? 1 : 0);
    }

    /** The symbol before the piece, or the empty text. */
    public String before() {
        return span.start() == 0 ? "" : Character.toString(example.codePointBefore(span.start()));
    }

    public String after() {
        return span.end() == example.length() ? "" : Character.toString(example.codePointAt(span.end()));
    }

    /** The piece, extended to the end of its word. A search may need only {@code Web0} of the word {@code Web0S}. */
    public String wholeWord() {
        int end = span.end();
        while (end < example.length()
                && !span.isEmpty()
                && Character.isLetterOrDigit(example.charAt(end - 1))
                && Character.isLetterOrDigit(example.charAt(end))) {
            end++;
        }
        return example.substring(span.start(), end);
    }
}
