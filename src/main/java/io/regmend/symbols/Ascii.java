package io.regmend.symbols;

/** The classes of ASCII. */
public final class Ascii {
    public static final SymbolSet DIGIT = SymbolSet.range('0', '9');
    public static final SymbolSet LOWER = SymbolSet.range('a', 'z');
    public static final SymbolSet UPPER = SymbolSet.range('A', 'Z');
    public static final SymbolSet LETTER = LOWER.union(UPPER);
    public static final SymbolSet WORD = LETTER.union(DIGIT).union(SymbolSet.of('_'));
    public static final SymbolSet SPACE = SymbolSet.range('\t', '\r').union(SymbolSet.of(' '));

    private Ascii() {}

    /** The value of an ASCII digit in the radix, or -1. */
    public static int digit(int symbol, int radix) {
        return WORD.contains(symbol) ? Character.digit(symbol, radix) : -1;
    }
}
