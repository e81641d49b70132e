package io.regmend.syntax;

/** The sets behind Python's class escapes. */
public final class PythonClasses {
    private static final LazySet WORD = UnicodeProperties.categories("L", "N").or(LazySet.of(SymbolSet.of('_')));
    private static final SymbolSet SPACE = JavaScriptClasses.SPACE
            .minus(SymbolSet.of(0xFEFF))
            .union(SymbolSet.range(0x1C, 0x1F))
            .union(SymbolSet.of(0x85));

    private PythonClasses() {}

    /** What {@code \w} matches without the a flag: letters, numerals of any kind and the underscore, but no marks. */
    public static SymbolSet word() {
        return WORD.get();
    }

    /** The set of {@code \d}, {@code \s} or {@code \w}. */
    static SymbolSet named(int letter, boolean ascii) {
        return switch (letter) {
            case 'd' -> ascii ? JavaClasses.DIGIT : UnicodeProperties.DIGIT.get();
            case 's' -> ascii ? JavaClasses.SPACE : SPACE;
            default -> ascii ? JavaClasses.WORD : word();
        };
    }
}
