package io.regmend.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which symbols count as the same letter. */
public enum CaseFolding {
    NONE,
    ASCII,
    UNICODE,
    /** By the lower-case form alone, as Python compares a backreference. */
    LOWER,
    /** Python's literals: by the lower-case form. Small letters with the same capital, as s and ſ, are alike too. */
    LOWER_AND_KIN,
    /** JavaScript without u: by the upper-case form, unless that is several symbols or turns a symbol into ASCII. */
    UPPER,
    /** JavaScript with u: Unicode's simple case folding. */
    SIMPLE;

    /** Pairs of letters that have the same upper-case form of several symbols. A pair shares an index in the two. */
    private static final String TWINS = "\u1FD3\u1FE3\uFB05";

    private static final String THEIR_TWINS = "\u0390\u03B0\uFB06";
    private static final int LAST_ASCII = 0x7F;

    private static final int ASCII_CASE_BIT = 0x20;

    /** Two symbols are the same letter when they fold to the same symbol. */
    public int fold(int symbol) {
        return switch (this) {
            case NONE -> symbol;
            case ASCII -> symbol >= 'A' && symbol <= 'Z' ? symbol | ASCII_CASE_BIT : symbol;
            case UNICODE -> Character.toLowerCase(Character.toUpperCase(symbol));
            case LOWER -> Character.toLowerCase(symbol);
            case LOWER_AND_KIN ->
                TWINS.indexOf(symbol) >= 0 ? THEIR_TWINS.charAt(TWINS.indexOf(symbol)) : UNICODE.fold(symbol);
            case UPPER -> upper(symbol);
            case SIMPLE -> symbol == 'İ' || symbol == 'ı' ? symbol : LOWER_AND_KIN.fold(symbol);
        };
    }

    /** The symbols that a literal matches. */
    public SymbolSet variants(int symbol) {
        return switch (this) {
            case NONE -> SymbolSet.of(symbol);
            case ASCII -> variants(symbol, symbol);
            case UNICODE ->
                Cased.BY_FOLD.getOrDefault(fold(symbol), SymbolSet.NONE).union(SymbolSet.of(fold(symbol)));
            case LOWER, LOWER_AND_KIN, UPPER, SIMPLE -> letters().getOrDefault(fold(symbol), SymbolSet.of(symbol));
        };
    }

    /** The symbols that a range matches: its members, and those whose upper-case or folded form is one. */
    public SymbolSet variants(int first, int last) {
        SymbolSet range = SymbolSet.range(first, last);
        if (this == NONE) {
            return range;
        }
        List<SymbolSet.Range> members = new ArrayList<>(range.ranges());
        for (int symbol : this == ASCII ? AsciiLetters.SYMBOLS : Cased.SYMBOLS) {
            if (range.contains(Character.toUpperCase(symbol)) || range.contains(fold(symbol))) {
                members.add(new SymbolSet.Range(symbol, symbol));
            }
        }
        return SymbolSet.ofRanges(members);
    }

    /** A set together with every symbol that is the same letter as one of its members. */
    public SymbolSet closure(SymbolSet symbols) {
        if (this == NONE) {
            return symbols;
        }
        List<SymbolSet.Range> members = new ArrayList<>(symbols.ranges());
        for (int symbol : this == ASCII ? AsciiLetters.SYMBOLS : Letters.SYMBOLS) {
            if (symbols.contains(symbol) && !symbols.containsAll(variants(symbol))) {
                members.addAll(variants(symbol).ranges());
            }
        }
        return SymbolSet.ofRanges(members);
    }

    private Map<Integer, SymbolSet> letters() {
        return Letters.BY_FOLD.getOrDefault(this, Map.of());
    }

    private static int upper(int symbol) {
        if (symbol <= LAST_ASCII) {
            return Character.toUpperCase(symbol);
        }
        String upper = Character.toString(symbol).toUpperCase(Locale.ROOT);
        return upper.length() == 1 && upper.charAt(0) > LAST_ASCII ? upper.charAt(0) : symbol;
    }

    /** Every symbol that is the same letter as another, and for each folding the symbols that fold alike. */
    private static final class Letters {
        static final List<Integer> SYMBOLS = Stream.concat(
                        Cased.SYMBOLS.stream().flatMap(symbol -> Stream.of(symbol, UNICODE.fold(symbol))),
                        (TWINS + THEIR_TWINS).chars().boxed())
                .distinct()
                .toList();
        static final Map<CaseFolding, Map<Integer, SymbolSet>> BY_FOLD = Stream.of(LOWER, LOWER_AND_KIN, UPPER, SIMPLE)
                .collect(Collectors.toUnmodifiableMap(
                        folding -> folding,
                        folding -> SYMBOLS.stream()
                                .collect(
                                        Collectors.toUnmodifiableMap(folding::fold, SymbolSet::of, SymbolSet::union))));
    }

    private static final class AsciiLetters {
        static final List<Integer> SYMBOLS = IntStream.rangeClosed('A', 'z')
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
