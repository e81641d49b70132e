package io.regmend.symbols;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Unicode's categories, scripts, blocks and binary properties, by the tables of the running JDK. */
public final class UnicodeProperties {
    /** The two-letter name of each general category, at the index that {@link Character#getType} gives it. */
    private static final List<String> CATEGORY_NAMES = List.of(
            "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf".split(" "));

    public static final LazySet ALL = LazySet.of(SymbolSet.ALL);
    public static final LazySet ALPHABETIC = LazySet.where(Character::isAlphabetic);
    public static final LazySet IDEOGRAPHIC = LazySet.where(Character::isIdeographic);
    public static final LazySet LOWERCASE = LazySet.where(Character::isLowerCase);
    public static final LazySet UPPERCASE = LazySet.where(Character::isUpperCase);
    public static final LazySet TITLECASE = categories("Lt");
    public static final LazySet DIGIT = categories("Nd");
    public static final LazySet WHITE_SPACE =
            categories("Z").or(LazySet.of(LineBreaks.VERTICAL_SPACE.union(Ascii.SPACE)));

    public static final LazySet JOIN_CONTROL = LazySet.of(SymbolSet.range(0x200C, 0x200D));

    public static final LazySet WORD =
            ALPHABETIC.or(categories("M", "Nd", "Pc")).or(JOIN_CONTROL);

    private static final LazySet CONTROL = categories("Cc");
    private static final LazySet PUNCTUATION = categories("P");
    private static final LazySet GRAPH = ALL.without(categories("Z", "Cc", "Cs", "Cn"));
    private static final LazySet BLANK = categories("Zs").or(LazySet.of(SymbolSet.of('\t')));
    private static final LazySet HEX_DIGIT = DIGIT.or(LazySet.of(SymbolSet.of("abcdefABCDEFａｂｃｄｅｆＡＢＣＤＥＦ")));
    public static final LazySet IDENTIFIER_START =
            LazySet.where(s -> s != 0x2E2F && Character.isUnicodeIdentifierStart(s));
    public static final LazySet NONCHARACTER = LazySet.where(s -> s % 0x10000 >= 0xFFFE || (s >= 0xFDD0 && s < 0xFDF0));

    /** Each general category by its two letters, and each family of them by its first. */
    public static final Map<String, LazySet> CATEGORIES = Map.copyOf(CATEGORY_NAMES.stream()
            .filter(name -> !name.equals("--"))
            .flatMap(name -> Stream.of(name, name.substring(0, 1)))
            .distinct()
            .collect(Collectors.toMap(name -> name, UnicodeProperties::categories)));

    /** The POSIX classes as Unicode's regex standard widens them, by their names in upper case. */
    public static final Map<String, LazySet> POSIX = Map.ofEntries(
            entry("ALPHA", ALPHABETIC),
            entry("ALNUM", ALPHABETIC.or(DIGIT)),
            entry("BLANK", BLANK),
            entry("CNTRL", CONTROL),
            entry("DIGIT", DIGIT),
            entry("GRAPH", GRAPH),
            entry("LOWER", LOWERCASE),
            entry("PRINT", GRAPH.or(BLANK).without(CONTROL)),
            entry("PUNCT", PUNCTUATION),
            entry("SPACE", WHITE_SPACE),
            entry("UPPER", UPPERCASE),
            entry("XDIGIT", HEX_DIGIT));

    /** The binary properties, by their names in upper case. */
    public static final Map<String, LazySet> BINARY = Map.ofEntries(
            entry("ALPHABETIC", ALPHABETIC),
            entry("ASSIGNED", ALL.without(categories("Cn"))),
            entry("CONTROL", CONTROL),
            entry("HEX_DIGIT", HEX_DIGIT),
            entry("HEXDIGIT", HEX_DIGIT),
            entry("IDEOGRAPHIC", IDEOGRAPHIC),
            entry("JOIN_CONTROL", JOIN_CONTROL),
            entry("JOINCONTROL", JOIN_CONTROL),
            entry("LETTER", categories("L")),
            entry("LOWERCASE", LOWERCASE),
            entry("NONCHARACTER_CODE_POINT", NONCHARACTER),
            entry("NONCHARACTERCODEPOINT", NONCHARACTER),
            entry("PUNCTUATION", PUNCTUATION),
            entry("TITLECASE", TITLECASE),
            entry("UPPERCASE", UPPERCASE),
            entry("WHITE_SPACE", WHITE_SPACE),
            entry("WHITESPACE", WHITE_SPACE),
            entry("WORD", WORD));

    private UnicodeProperties() {}

    /** The union of the general categories whose names start with one of the prefixes. */
    public static LazySet categories(String... prefixes) {
        return new LazySet(() -> Types.SETS.entrySet().stream()
                .filter(type -> Arrays.stream(prefixes).anyMatch(CATEGORY_NAMES.get(type.getKey())::startsWith))
                .map(Map.Entry::getValue)
                .reduce(SymbolSet.NONE, SymbolSet::union));
    }

    public static boolean continuesIdentifier(int symbol) {
        return Character.isUnicodeIdentifierPart(symbol) && !Character.isIdentifierIgnorable(symbol);
    }

    public static Optional<SymbolSet> script(String name) {
        return named(name, Character.UnicodeScript::forName).map(s -> Scripts.SETS.getOrDefault(s, SymbolSet.NONE));
    }

    public static Optional<SymbolSet> block(String name) {
        return named(name, Character.UnicodeBlock::forName).map(b -> Blocks.SETS.getOrDefault(b, SymbolSet.NONE));
    }

    private static <T> Optional<T> named(String name, Function<String, T> lookup) {
        try {
            return Optional.of(lookup.apply(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Sorts all code points by a property in one pass. */
    private static <K> Map<K, SymbolSet> partition(IntFunction<@Nullable K> property) {
        Map<K, List<SymbolSet.Range>> ranges = new HashMap<>();
        int first = 0;
        K current = property.apply(0);
        for (int symbol = 1; symbol <= Character.MAX_CODE_POINT + 1; symbol++) {
            K next = symbol <= Character.MAX_CODE_POINT ? property.apply(symbol) : null;
            if (!Objects.equals(current, next)) {
                if (current != null) {
                    ranges.computeIfAbsent(current, key -> new ArrayList<>())
                            .add(new SymbolSet.Range(first, symbol - 1));
                }
                first = symbol;
                current = next;
            }
        }
        return ranges.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, e -> SymbolSet.ofRanges(e.getValue())));
    }

    private static final class Types {
        static final Map<Integer, SymbolSet> SETS = partition(Character::getType);
    }

    private static final class Scripts {
        static final Map<Character.UnicodeScript, SymbolSet> SETS = partition(Character.UnicodeScript::of);
    }

    private static final class Blocks {
        static final Map<Character.UnicodeBlock, SymbolSet> SETS = partition(Character.UnicodeBlock::of);
    }
}
