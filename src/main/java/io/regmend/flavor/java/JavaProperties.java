package io.regmend.flavor.java;

import static java.util.Map.entry;

import io.regmend.flavor.shared.UnicodeNames;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.LazySet;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.UnicodeProperties;
import io.regmend.syntax.Flag;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a name in {@code \p{…}} means to Java. */
final class JavaProperties {
    private static final SymbolSet ALNUM = Ascii.LETTER.union(Ascii.DIGIT);
    private static final SymbolSet GRAPH = SymbolSet.range('!', '~');
    private static final SymbolSet PRINT = SymbolSet.range(' ', '~');
    private static final SymbolSet ASCII = SymbolSet.range(0, 0x7F);
    private static final LazySet CASED_LETTER = UnicodeProperties.categories("Lu", "Ll", "Lt");
    private static final LazySet ANY_CASE =
            UnicodeProperties.LOWERCASE.or(UnicodeProperties.UPPERCASE).or(UnicodeProperties.TITLECASE);

    private static final Map<String, LazySet> NAMES = Map.ofEntries(
            entry("all", UnicodeProperties.ALL),
            entry("L1", LazySet.of(SymbolSet.range(0, 0xFF))),
            entry("LC", CASED_LETTER),
            entry("LD", UnicodeProperties.categories("L", "Nd")),
            entry("ASCII", LazySet.of(ASCII)),
            entry("Alnum", LazySet.of(ALNUM)),
            entry("Alpha", LazySet.of(Ascii.LETTER)),
            entry("Blank", LazySet.of(SymbolSet.of(" \t"))),
            entry("Cntrl", LazySet.of(ASCII.minus(PRINT))),
            entry("Digit", LazySet.of(Ascii.DIGIT)),
            entry("Graph", LazySet.of(GRAPH)),
            entry("Lower", LazySet.of(Ascii.LOWER)),
            entry("Print", LazySet.of(PRINT)),
            entry("Punct", LazySet.of(GRAPH.minus(ALNUM))),
            entry("Space", LazySet.of(Ascii.SPACE)),
            entry("Upper", LazySet.of(Ascii.UPPER)),
            entry("XDigit", LazySet.of(SymbolSet.of("0123456789abcdefABCDEF"))),
            entry("javaAlphabetic", UnicodeProperties.ALPHABETIC),
            entry("javaDefined", LazySet.where(Character::isDefined)),
            entry("javaDigit", UnicodeProperties.DIGIT),
            entry("javaIdentifierIgnorable", LazySet.where(Character::isIdentifierIgnorable)),
            entry("javaIdeographic", UnicodeProperties.IDEOGRAPHIC),
            entry("javaISOControl", LazySet.where(Character::isISOControl)),
            entry("javaJavaIdentifierPart", LazySet.where(Character::isJavaIdentifierPart)),
            entry("javaJavaIdentifierStart", LazySet.where(Character::isJavaIdentifierStart)),
            entry("javaLetter", LazySet.where(Character::isLetter)),
            entry("javaLetterOrDigit", LazySet.where(Character::isLetterOrDigit)),
            entry("javaLowerCase", UnicodeProperties.LOWERCASE),
            entry("javaMirrored", LazySet.where(Character::isMirrored)),
            entry("javaSpaceChar", LazySet.where(Character::isSpaceChar)),
            entry("javaTitleCase", UnicodeProperties.TITLECASE),
            entry("javaUnicodeIdentifierPart", LazySet.where(Character::isUnicodeIdentifierPart)),
            entry("javaUnicodeIdentifierStart", LazySet.where(Character::isUnicodeIdentifierStart)),
            entry("javaUpperCase", UnicodeProperties.UPPERCASE),
            entry("javaWhitespace", LazySet.where(Character::isWhitespace)));

    /** Under the i flag, a property of one letter case stands for all cases. */
    private static final Map<String, LazySet> NAMES_IGNORING_CASE = Map.of(
            "Lu", CASED_LETTER,
            "Ll", CASED_LETTER,
            "Lt", CASED_LETTER,
            "Lower", LazySet.of(Ascii.LETTER),
            "Upper", LazySet.of(Ascii.LETTER));

    private static final Set<LazySet> ONE_CASE =
            Set.of(UnicodeProperties.LOWERCASE, UnicodeProperties.UPPERCASE, UnicodeProperties.TITLECASE);

    private static final Set<String> EMOJI = Set.of(
            "EMOJI",
            "EMOJI_PRESENTATION",
            "EMOJI_MODIFIER",
            "EMOJI_MODIFIER_BASE",
            "EMOJI_COMPONENT",
            "EXTENDED_PICTOGRAPHIC");

    private final Set<Flag> flags;

    JavaProperties(Set<Flag> flags) {
        this.flags = flags;
    }

    Optional<SymbolSet> named(String name) {
        int equals = name.indexOf('=');
        if (equals >= 0) {
            String value = name.substring(equals + 1);
            return switch (name.substring(0, equals).toLowerCase(Locale.ROOT)) {
                case "script", "sc" -> UnicodeProperties.script(value);
                case "block", "blk" -> UnicodeProperties.block(value);
                case "general_category", "gc" -> exact(value);
                default -> Optional.empty();
            };
        }
        if (name.startsWith("In")) {
            return UnicodeProperties.block(name.substring(2));
        }
        if (name.startsWith("Is")) {
            String rest = name.substring(2);
            return inAnyCase(UnicodeProperties.BINARY, rest)
                    .or(() -> inAnyCase(UnicodeProperties.POSIX, rest))
                    .or(() -> exact(rest))
                    .or(() -> UnicodeProperties.script(rest));
        }
        return flags.contains(Flag.UNICODE_CLASSES)
                ? inAnyCase(UnicodeProperties.POSIX, name).or(() -> exact(name))
                : exact(name);
    }

    /** Whether JDK 21 or a later one knows a name that JDK 17 does not. */
    static boolean isLater(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        String script = name.startsWith("Is")
                ? name.substring(2)
                : upper.startsWith("SC=") || upper.startsWith("SCRIPT=") ? name.substring(name.indexOf('=') + 1) : "";
        return (name.startsWith("Is") && EMOJI.contains(upper.substring(2)))
                || UnicodeNames.LATER_SCRIPTS.stream().anyMatch(script::equalsIgnoreCase);
    }

    private Optional<SymbolSet> exact(String name) {
        if (flags.contains(Flag.IGNORE_CASE) && NAMES_IGNORING_CASE.containsKey(name)) {
            return lookUp(NAMES_IGNORING_CASE, name);
        }
        return lookUp(UnicodeProperties.CATEGORIES, name).or(() -> lookUp(NAMES, name));
    }

    private Optional<SymbolSet> inAnyCase(Map<String, LazySet> table, String name) {
        return lookUp(table, name.toUpperCase(Locale.ROOT));
    }

    private Optional<SymbolSet> lookUp(Map<String, LazySet> table, String name) {
        return Optional.ofNullable(table.get(name))
                .map(set -> flags.contains(Flag.IGNORE_CASE) && ONE_CASE.contains(set) ? ANY_CASE : set)
                .map(LazySet::get);
    }
}
