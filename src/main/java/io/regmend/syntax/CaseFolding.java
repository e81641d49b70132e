package io.regmend.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which symbols count as the same letter. */
public enum CaseFolding {
    NONE,
    ASCII,
    UNICODE;

    private static final int ASCII_CASE_BIT = 0x20;

    static CaseFolding under(Set<Flag> flags) {
        if (!flags.contains(Flag.IGNORE_CASE)) {
            return NONE;
        }
        return flags.contains(Flag.UNICODE_CASE) ? UNICODE : ASCII;
    }

    /** Two symbols are the same letter when they fold to the same symbol. */
    public int fold(int symbol) {
        return switch (this) {
            case NONE -> symbol;
            case ASCII -> symbol >= 'A' && symbol <= 'Z' ? symbol | ASCII_CASE_BIT : symbol;
            case UNICODE -> Character.toLowerCase(Character.toUpperCase(symbol));
        };
    }

    /** The symbols that a literal matches. */
    public SymbolSet variants(int symbol) {
        return switch (this) {
            case NONE -> SymbolSet.of(symbol);
            case ASCII -> variants(symbol, symbol);
            case UNICODE ->
                Cased.BY_FOLD.getOrDefault(fold(symbol), SymbolSet.NONE).union(SymbolSet.of(fold(symbol)));
        };
    }

    /** The symbols that a range matches: its members, and those whose upper-case or folded form is one. */
    SymbolSet variants(int first, int last) {
        SymbolSet range = SymbolSet.range(first, last);
        if (this == NONE) {
            return range;
        }
        List<SymbolSet.Range> members = new ArrayList<>(range.ranges());
        for (int symbol : this == ASCII ? Ascii.LETTERS : Cased.SYMBOLS) {
            if (range.contains(Character.toUpperCase(symbol)) || range.contains(fold(symbol))) {
                members.add(new SymbolSet.Range(symbol, symbol));
            }
        }
        return SymbolSet.ofRanges(members);
    }

    private static final class Ascii {
        static final List<Integer> LETTERS = IntStream.rangeClosed('A', 'z')
                .filter(Character::isLetter)
                .boxed()
                .toList();
    }

    /** The few thousand symbols that have another case, found on first use. */
    private static final class Cased {
        static final List<Integer> SYMBOLS = SymbolSet.where(
                        s -> Character.toUpperCase(s) != s || Character.toLowerCase(s) != s)
                .symbols()
                .boxed()
                .toList();
        static final Map<Integer, SymbolSet> BY_FOLD =
                Map.copyOf(SYMBOLS.stream().collect(Collectors.toMap(UNICODE::fold, SymbolSet::of, SymbolSet::union)));
    }
}
