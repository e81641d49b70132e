package io.regmend.flavor.java;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.UnicodeProperties;
import io.regmend.syntax.Flag;
import java.util.Optional;
import java.util.Set;

/** The sets behind Java's dot and its one-letter class escapes. */
final class JavaClasses {

    private static final SymbolSet HORIZONTAL_SPACE =
            SymbolSet.of(" \t\u00A0\u1680\u180E\u202F\u205F\u3000").union(SymbolSet.range(0x2000, 0x200A));

    private JavaClasses() {}

    /** What {@code \w} matches under the U flag. */
    public static SymbolSet unicodeWord() {
        return UnicodeProperties.WORD.get();
    }

    static SymbolSet lineTerminators(Set<Flag> flags) {
        return flags.contains(Flag.UNIX_LINES) ? SymbolSet.of('\n') : LineBreaks.ALL;
    }

    static SymbolSet dot(Set<Flag> flags) {
        return flags.contains(Flag.DOT_ALL)
                ? SymbolSet.ALL
                : lineTerminators(flags).complement();
    }

    /** The set of an escape such as {@code \d}. The result is empty if the letter names no class. */
    static Optional<SymbolSet> escape(int letter, Set<Flag> flags) {
        boolean unicode = flags.contains(Flag.UNICODE_CLASSES);
        return switch (letter) {
            case 'd' -> Optional.of(unicode ? UnicodeProperties.DIGIT.get() : Ascii.DIGIT);
            case 's' -> Optional.of(unicode ? UnicodeProperties.WHITE_SPACE.get() : Ascii.SPACE);
            case 'w' -> Optional.of(unicode ? unicodeWord() : Ascii.WORD);
            case 'h' -> Optional.of(HORIZONTAL_SPACE);
            case 'v' -> Optional.of(LineBreaks.VERTICAL_SPACE);
            case 'D', 'S', 'W', 'H', 'V' ->
                escape(Character.toLowerCase(letter), flags).map(SymbolSet::complement);
            default -> Optional.empty();
        };
    }

    static CaseFolding folding(Set<Flag> flags) {
        if (!flags.contains(Flag.IGNORE_CASE)) {
            return CaseFolding.NONE;
        }
        return flags.contains(Flag.UNICODE_CASE) ? CaseFolding.UNICODE : CaseFolding.ASCII;
    }
}
