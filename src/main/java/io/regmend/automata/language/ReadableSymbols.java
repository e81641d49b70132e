package io.regmend.automata.language;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Picks the symbols that a person would pick for an example. */
public final class ReadableSymbols {
    /** The most readable first. */
    private static final List<SymbolSet> TIERS = List.of(
            Ascii.LOWER,
            Ascii.DIGIT,
            Ascii.UPPER,
            SymbolSet.of("-._"),
            SymbolSet.range('!', '~'),
            SymbolSet.of(' '),
            SymbolSet.of('é'),
            SymbolSet.range('À', 'ɏ').union(SymbolSet.range('α', 'ω')).union(SymbolSet.range('а', 'я')),
            SymbolSet.of("\t\n"),
            SymbolSet.range('¡', Character.MIN_SURROGATE - 1),
            SymbolSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE).complement(),
            SymbolSet.ALL);

    private ReadableSymbols() {}

    /** The most readable member of a set that is not empty. */
    public static int memberOf(SymbolSet symbols) {
        return TIERS.stream()
                .map(symbols::intersection)
                .filter(common -> !common.isEmpty())
                .findFirst()
                .orElseThrow()
                .first();
    }

    /** Lower for a symbol that is easier to read. */
    public static int tier(int symbol) {
        int tier = 0;
        while (!TIERS.get(tier).contains(symbol)) {
            tier++;
        }
        return tier;
    }

    /** Splits the alphabet into the classes that the sets tell apart, and picks one readable symbol from each. */
    public static List<Integer> representatives(Collection<SymbolSet> sets, SymbolSet alphabet) {
        return SymbolSet.partition(sets).stream()
                .map(alphabet::intersection)
                .filter(symbols -> !symbols.isEmpty())
                .map(ReadableSymbols::memberOf)
                .sorted(Comparator.comparingInt(ReadableSymbols::tier).thenComparingInt(symbol -> symbol))
                .toList();
    }
}
