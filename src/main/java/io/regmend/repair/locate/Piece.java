package io.regmend.repair.locate;

import io.regmend.syntax.Span;
import java.util.function.Supplier;

/**
 * What a stretch of the pattern would have to take in a text that should match.
 *
 * @param rest how far the text would still be from matching, in slips
 * @param isolated gives the text with all its other slips undone. An edit mends this place if it then matches
 */
public record Piece(String example, Span span, double rest, Supplier<String> isolated) {
    public String text() {
        return span.of(example);
    }

    /** At how many of its ends it cuts a word or a number of the text. */
    public int cuts() {
        return (TextToken.cuts(example, span.start()) ? 1 : 0) + (TextToken.cuts(example, span.end()) ? 1 : 0);
    }

    /** The symbol before it, or the empty text. */
    public String before() {
        return span.start() == 0 ? "" : Character.toString(example.codePointBefore(span.start()));
    }

    public String after() {
        return span.end() == example.length() ? "" : Character.toString(example.codePointAt(span.end()));
    }

    /** With the letters and digits that follow it at once. A search needs only {@code Web0} of {@code Web0S}. */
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
