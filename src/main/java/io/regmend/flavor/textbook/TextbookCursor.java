package io.regmend.flavor.textbook;

import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Span;

/**
 * A position in a textbook pattern. The cursor skips spaces, and knows which symbols are operators in course notation.
 */
final class TextbookCursor {
    static final int END = -1;

    private final String source;
    private final SymbolSet courseSigns;
    private int at;

    TextbookCursor(String source, Dialect dialect) {
        this.source = source;
        courseSigns = dialect.courseSigns();
    }

    static boolean isSpace(int symbol) {
        return Character.isWhitespace(symbol) || Character.isSpaceChar(symbol);
    }

    int peek() {
        while (at < source.length() && isSpace(source.charAt(at))) {
            at++;
        }
        return adjacent();
    }

    /** The very next symbol, even if it is a space. */
    int adjacent() {
        return at < source.length() ? source.codePointAt(at) : END;
    }

    Span take() {
        int start = at;
        at += Character.charCount(source.codePointAt(at));
        return new Span(start, at);
    }

    /** The empty span at this place. */
    Span here() {
        return Span.at(at);
    }

    boolean nextIsOneOf(String symbols) {
        return peek() != END && symbols.indexOf(peek()) >= 0;
    }

    boolean isCourseSign(int symbol) {
        return symbol != END && courseSigns.contains(symbol);
    }

    boolean nextIsCourseSign(int sign) {
        return peek() == sign && isCourseSign(sign);
    }

    /** The rest of the pattern, up to the first {@code closer}; all of it if there is none. */
    String upTo(char closer) {
        int end = at;
        while (end < source.length() && source.charAt(end) != closer) {
            end += source.charAt(end) == '\\' ? 2 : 1;
        }
        return source.substring(at, Math.min(end, source.length()));
    }
}
