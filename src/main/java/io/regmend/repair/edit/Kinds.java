package io.regmend.repair.edit;

import io.regmend.repair.Phrases;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The classes that people think in: a digit stands for all digits, and a capital for all capitals. */
public final class Kinds {
    public static final SymbolSet ALPHANUMERIC = Ascii.LETTER.union(Ascii.DIGIT);
    public static final SymbolSet ASCII = SymbolSet.range(0, '~');
    public static final SymbolSet SIGNS = SymbolSet.range(' ', '~').minus(ALPHANUMERIC);
    public static final SymbolSet HEX_LETTERS = SymbolSet.of("abcdefABCDEF");

    private static final Map<String, SymbolSet> NAMED =
            new TreeMap<>(Map.of("capitals", Ascii.UPPER, "digits", Ascii.DIGIT, "small", Ascii.LOWER));

    private Kinds() {}

    public static List<SymbolSet> all() {
        return List.copyOf(NAMED.values());
    }

    /** Extends each letter and digit to its whole kind: "a1-" gives the small letters, the digits and the dash. */
    public static SymbolSet of(SymbolSet symbols) {
        return all().stream().filter(symbols::overlaps).reduce(symbols, SymbolSet::union);
    }

    /** Like {@link #of}, for a hexadecimal number: letters extend only to a–f or A–F, and digits are added. */
    public static SymbolSet asHex(SymbolSet symbols) {
        return of(symbols).minus(Ascii.LETTER.minus(HEX_LETTERS)).union(Ascii.DIGIT);
    }

    public static boolean mayBeHex(SymbolSet symbols) {
        return symbols.overlaps(HEX_LETTERS)
                && symbols.overlaps(Ascii.DIGIT)
                && HEX_LETTERS.union(Ascii.DIGIT).containsAll(symbols);
    }

    /** How many kinds the symbols contain completely. */
    public static long countIn(SymbolSet symbols) {
        return all().stream().filter(symbols::containsAll).count();
    }

    /** The letters among the symbols, each in its other case. */
    public static SymbolSet otherCase(SymbolSet symbols) {
        return SymbolSet.of(symbols.intersection(Ascii.LETTER)
                .symbols()
                .map(letter ->
                        Character.isUpperCase(letter) ? Character.toLowerCase(letter) : Character.toUpperCase(letter))
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
    }

    /** Describes symbols in words, such as "capitals, digits and -". */
    public static Sentence inWords(SymbolSet symbols) {
        List<Sentence> items = new ArrayList<>();
        SymbolSet rest = symbols;
        for (Map.Entry<String, SymbolSet> kind : NAMED.entrySet()) {
            if (symbols.containsAll(kind.getValue())) {
                items.add(Phrases.say("symbols." + kind.getKey()).get());
                rest = rest.minus(kind.getValue());
            }
        }
        if (!rest.isEmpty()) {
            items.add(Phrases.symbols(rest));
        }
        return Phrases.some(items);
    }
}
