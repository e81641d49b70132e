package io.regmend.flavor.shared;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolUnit;
import java.util.Optional;

/** A cursor that skips nothing. The parser sees every character of the pattern. */
public final class PlainCursor implements Cursor {
    public static final int OCTAL = 8;
    public static final int DECIMAL = 10;
    public static final int HEX = 16;

    /** Larger than any count or code point that a flavor allows, and far from overflowing. */
    private static final long HUGE = 1L << 40;

    private final String source;
    private final SymbolUnit unit;
    private int offset;

    public PlainCursor(String source, SymbolUnit unit) {
        this.source = source;
        this.unit = unit;
    }

    public int offset() {
        return offset;
    }

    public void moveTo(int other) {
        offset = other;
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public int start() {
        return offset;
    }

    @Override
    public int end() {
        return offset;
    }

    @Override
    public int peek() {
        return offset < source.length() ? unit.at(source, offset) : END;
    }

    @Override
    public int next() {
        int symbol = peek();
        offset += symbol == END ? 0 : Character.charCount(symbol);
        return symbol;
    }

    public boolean sees(String text) {
        return source.startsWith(text, offset);
    }

    public boolean seesOneOf(String symbols) {
        return peek() != END && symbols.indexOf(peek()) >= 0;
    }

    public boolean seesDigit(int radix) {
        return Ascii.digit(peek(), radix) >= 0;
    }

    public boolean skip(String text) {
        boolean found = sees(text);
        offset += found ? text.length() : 0;
        return found;
    }

    /** Reads a number of {@code least} to {@code most} digits. With too few digits, reads nothing and returns -1. */
    public long number(int radix, int least, int most) {
        int start = offset;
        long value = 0;
        while (offset - start < most && seesDigit(radix)) {
            value = Math.min(HUGE, value * radix + Ascii.digit(next(), radix));
        }
        if (offset - start < least) {
            offset = start;
            return -1;
        }
        return value;
    }

    /** Reads all the digits that are next. Returns -1 if there are none. */
    public long number(int radix) {
        return number(radix, 1, Integer.MAX_VALUE);
    }

    /** Reads past the next {@code closer} and returns the text before it. Reads nothing if there is no closer. */
    public Optional<String> upTo(char closer) {
        int start = offset;
        int end = source.indexOf(closer, start);
        offset = end < 0 ? start : end + 1;
        return end < 0 ? Optional.empty() : Optional.of(source.substring(start, end));
    }
}
