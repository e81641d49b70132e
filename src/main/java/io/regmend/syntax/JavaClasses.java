package io.regmend.syntax;

import java.util.Optional;
import java.util.Set;

/** The sets behind Java's dot and its one-letter class escapes. */
public final class JavaClasses {
    public static final SymbolSet DIGIT = SymbolSet.range('0', '9');
    public static final SymbolSet LOWER = SymbolSet.range('a', 'z');
    public static final SymbolSet UPPER = SymbolSet.range('A', 'Z');
    public static final SymbolSet LETTER = LOWER.union(UPPER);
    public static final SymbolSet WORD = LETTER.union(DIGIT).union(SymbolSet.of('_'));
    public static final SymbolSet SPACE = SymbolSet.range('\t', '\r').union(SymbolSet.of(' '));
    public static final SymbolSet LINE_TERMINATORS = SymbolSet.of("\n\r\u0085\u2028\u2029");
    public static final SymbolSet VERTICAL_SPACE = LINE_TERMINATORS.union(SymbolSet.range('\n', '\r'));

    private static final SymbolSet HORIZONTAL_SPACE =
            SymbolSet.of(" \t\u00A0\u1680\u180E\u202F\u205F\u3000").union(SymbolSet.range(0x2000, 0x200A));

    private JavaClasses() {}

    /** What {@code \w} matches under the U flag. */
    public static SymbolSet unicodeWord() {
        return UnicodeProperties.WORD.get();
    }

    static SymbolSet lineTerminators(Set<Flag> flags) {
        return flags.contains(Flag.UNIX_LINES) ? SymbolSet.of('\n') : LINE_TERMINATORS;
    }

    static SymbolSet dot(Set<Flag> flags) {
        return flags.contains(Flag.DOT_ALL)
                ? SymbolSet.ALL
                : lineTerminators(flags).complement();
    }

    /** The set of {@code \d} and its like, or nothing for a letter that names no class. */
    static Optional<SymbolSet> escape(int letter, Set<Flag> flags) {
        boolean unicode = flags.contains(Flag.UNICODE_CLASSES);
        return switch (letter) {
            case 'd' -> Optional.of(unicode ? UnicodeProperties.DIGIT.get() : DIGIT);
            case 's' -> Optional.of(unicode ? UnicodeProperties.WHITE_SPACE.get() : SPACE);
            case 'w' -> Optional.of(unicode ? unicodeWord() : WORD);
            case 'h' -> Optional.of(HORIZONTAL_SPACE);
            case 'v' -> Optional.of(VERTICAL_SPACE);
            case 'D', 'S', 'W', 'H', 'V' ->
                escape(Character.toLowerCase(letter), flags).map(SymbolSet::complement);
            default -> Optional.empty();
        };
    }
}
