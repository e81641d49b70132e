package io.regmend.flavor.javascript;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;

/** The sets behind JavaScript's dot and its class escapes. */
final class JavaScriptClasses {
    public static final SymbolSet LINE_TERMINATORS = SymbolSet.of("\n\r\u2028\u2029");

    /** What {@code \w} matches under i and u together, where the long s and the Kelvin sign fold into ASCII. */
    public static final SymbolSet FOLDED_WORD = Ascii.WORD.union(SymbolSet.of("\u017F\u212A"));

    static final SymbolSet SPACE = Ascii.SPACE
            .union(LINE_TERMINATORS)
            .union(SymbolSet.of("\u00A0\u1680\u202F\u205F\u3000\uFEFF"))
            .union(SymbolSet.range(0x2000, 0x200A));

    private JavaScriptClasses() {}

    /** The set of {@code \d}, {@code \s} or {@code \w}. */
    static SymbolSet named(int letter, CaseFolding folding) {
        return switch (letter) {
            case 'd' -> Ascii.DIGIT;
            case 's' -> SPACE;
            default -> folding == CaseFolding.SIMPLE ? FOLDED_WORD : Ascii.WORD;
        };
    }
}
