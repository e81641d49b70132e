package io.regmend.flavor.shared;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import java.util.Map;
import java.util.Optional;

/** The classes such as {@code [:alpha:]}, in ASCII. */
public final class PosixClasses {
    private static final SymbolSet ALNUM = Ascii.LETTER.union(Ascii.DIGIT);
    private static final SymbolSet GRAPH = SymbolSet.range('!', '~');
    private static final SymbolSet PRINT = SymbolSet.range(' ', '~');
    private static final SymbolSet ASCII = SymbolSet.range(0, 0x7F);
    private static final Map<String, SymbolSet> NAMED = Map.ofEntries(
            Map.entry("alnum", ALNUM),
            Map.entry("alpha", Ascii.LETTER),
            Map.entry("ascii", ASCII),
            Map.entry("blank", SymbolSet.of(" \t")),
            Map.entry("cntrl", ASCII.minus(PRINT)),
            Map.entry("digit", Ascii.DIGIT),
            Map.entry("graph", GRAPH),
            Map.entry("lower", Ascii.LOWER),
            Map.entry("print", PRINT),
            Map.entry("punct", GRAPH.minus(ALNUM)),
            Map.entry("space", Ascii.SPACE),
            Map.entry("upper", Ascii.UPPER),
            Map.entry("word", Ascii.WORD),
            Map.entry("xdigit", Ascii.DIGIT.union(SymbolSet.of("abcdefABCDEF"))));

    private PosixClasses() {}

    public static Optional<SymbolSet> named(String name) {
        return Optional.ofNullable(NAMED.get(name));
    }
}
