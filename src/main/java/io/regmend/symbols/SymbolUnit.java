package io.regmend.symbols;

import java.util.stream.IntStream;

/** What one symbol of a text is. */
public enum SymbolUnit {
    CODE_POINT,
    /** A character past U+FFFF is two symbols. */
    UTF16;

    public int at(String text, int offset) {
        return this == UTF16 ? text.charAt(offset) : text.codePointAt(offset);
    }

    public int before(String text, int offset) {
        return this == UTF16 ? text.charAt(offset - 1) : text.codePointBefore(offset);
    }

    /** The offset so many symbols further on. */
    public int advance(String text, int offset, int symbols) {
        return this == UTF16 ? offset + symbols : text.offsetByCodePoints(offset, symbols);
    }

    public IntStream symbols(String text) {
        return this == UTF16 ? text.chars() : text.codePoints();
    }

    /** Every symbol that a text can hold. */
    public SymbolSet all() {
        return this == UTF16 ? SymbolSet.range(0, Character.MAX_VALUE) : SymbolSet.ALL;
    }
}
