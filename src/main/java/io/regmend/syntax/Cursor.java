package io.regmend.syntax;

import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** A position in a pattern in which every character stands for itself or has a meaning: one without quotes. */
final class Cursor {
    static final int END = -1;
    static final int OCTAL = 8;
    static final int DECIMAL = 10;
    static final int HEX = 16;

    /** Larger than any count or code point that a flavor allows, and far from overflowing. */
    private static final long HUGE = 1L << 40;

    private final String source;
    private final SymbolUnit unit;
    private int offset;

    Cursor(String source, SymbolUnit unit) {
        this.source = source;
        this.unit = unit;
    }

    int offset() {
        return offset;
    }

    void moveTo(int other) {
        offset = other;
    }

    int peek() {
        return offset < source.length() ? unit.at(source, offset) : END;
    }

    int next() {
        int symbol = peek();
        offset += symbol == END ? 0 : Character.charCount(symbol);
        return symbol;
    }

    boolean sees(String text) {
        return source.startsWith(text, offset);
    }

    boolean seesOneOf(String symbols) {
        return peek() != END && symbols.indexOf(peek()) >= 0;
    }

    boolean seesDigit(int radix) {
        return JavaEscapes.digit(peek(), radix) >= 0;
    }

    boolean skip(String text) {
        boolean found = sees(text);
        offset += found ? text.length() : 0;
        return found;
    }

    /** Reads a number of at most so many digits. With fewer than {@code least}, it reads nothing and gives -1. */
    long number(int radix, int least, int most) {
        int start = offset;
        long value = 0;
        while (offset - start < most && seesDigit(radix)) {
            value = Math.min(HUGE, value * radix + JavaEscapes.digit(next(), radix));
        }
        if (offset - start < least) {
            offset = start;
            return -1;
        }
        return value;
    }

    /** Reads all the digits that are next, and gives -1 for none. */
    long number(int radix) {
        return number(radix, 1, Integer.MAX_VALUE);
    }

    /** Reads past the next {@code closer} and gives what stood before it. With no closer, it reads nothing. */
    Optional<String> upTo(char closer) {
        int start = offset;
        int end = source.indexOf(closer, start);
        offset = end < 0 ? start : end + 1;
        return end < 0 ? Optional.empty() : Optional.of(source.substring(start, end));
    }

    Span spanFrom(int start) {
        return new Span(start, offset);
    }

    /** A syntax error that covers all from {@code start} on. The covered text is the message's first argument. */
    PatternException error(int start, String key, Object... more) {
        Object covered = Sentence.code(Visible.head(source, start, offset, 40));
        return PatternException.syntax(
                spanFrom(start),
                key,
                Stream.concat(Stream.of(covered), Arrays.stream(more)).toArray());
    }
}
