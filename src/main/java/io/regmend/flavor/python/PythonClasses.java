package io.regmend.flavor.python;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.LazySet;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.UnicodeProperties;

/** The sets behind Python's class escapes. */
final class PythonClasses {
    private static final LazySet WORD = UnicodeProperties.categories("L", "N").or(LazySet.of(SymbolSet.of('_')));
    private static final SymbolSet SPACE = Ascii.SPACE
            .union(LineBreaks.ALL)
            .union(SymbolSet.of("\u00A0\u1680\u202F\u205F\u3000"))
            .union(SymbolSet.range(0x2000, 0x200A))
            .union(SymbolSet.range(0x1C, 0x1F));

    private PythonClasses() {}

    /** What {@code \w} matches without the a flag: letters, numerals of any kind and the underscore, but no marks. */
    public static SymbolSet word() {
        return WORD.get();
    }

    /** The set of {@code \d}, {@code \s} or {@code \w}. */
    static SymbolSet named(int letter, boolean ascii) {
        return switch (letter) {
            case 'd' -> ascii ? Ascii.DIGIT : UnicodeProperties.DIGIT.get();
            case 's' -> ascii ? Ascii.SPACE : SPACE;
            default -> ascii ? Ascii.WORD : word();
        };
    }
}
