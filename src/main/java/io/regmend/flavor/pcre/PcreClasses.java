package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.PosixClasses;
import io.regmend.flavor.shared.UnicodeNames;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.LazySet;
import io.regmend.symbols.LineBreaks;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.UnicodeProperties;
import io.regmend.syntax.Flag;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sets behind PCRE2's class escapes, POSIX classes and properties. */
final class PcreClasses {
    static final SymbolSet SURROGATES = SymbolSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
    private static final SymbolSet HORIZONTAL =
            SymbolSet.of("\t \u00A0\u1680\u180E\u202F\u205F\u3000").union(SymbolSet.range(0x2000, 0x200A));
    private static final SymbolSet SPACE = HORIZONTAL.union(LineBreaks.VERTICAL_SPACE);
    private static final LazySet ALNUM = UnicodeProperties.categories("L", "N");
    private static final LazySet WORD = ALNUM.or(LazySet.of(SymbolSet.of('_')));
    private static final LazySet MARKING = UnicodeProperties.categories("L", "M", "N", "P", "S", "Cf");
    private static final SymbolSet UNSEEN = SymbolSet.of("\u061C\u2066\u2067\u2068\u2069");
    private static final Set<String> DIRECTIONS =
            Set.of("al an b bn cs en es et fsi l lre lri lro nsm on pdf pdi r rle rli rlo s ws".split(" ", -1));
    /** Binary properties that PCRE2 has beyond those of JavaScript. */
    private static final Set<String> MORE_BINARY =
            Set.of("graphemelink", "grlink", "prependedconcatenationmark", "pcm");

    private PcreClasses() {}

    /** The set of {@code \d}, {@code \s}, {@code \w}, {@code \h} or {@code \v}. */
    static SymbolSet named(int letter, boolean unicode) {
        return switch (letter) {
            case 'd' -> unicode ? UnicodeProperties.DIGIT.get() : Ascii.DIGIT;
            case 's' -> unicode ? SPACE : Ascii.SPACE;
            case 'w' -> unicode ? WORD.get() : Ascii.WORD;
            case 'h' -> HORIZONTAL;
            default -> LineBreaks.VERTICAL_SPACE;
        };
    }

    static Optional<SymbolSet> posix(String name, Set<Flag> flags) {
        if (!flags.contains(Flag.UNICODE_PROPERTIES)) {
            return PosixClasses.named(
                    flags.contains(Flag.IGNORE_CASE) && (name.equals("lower") || name.equals("upper"))
                            ? "alpha"
                            : name);
        }
        return PosixClasses.named(name).map(ascii -> switch (name) {
            case "alnum" -> ALNUM.get();
            case "alpha" -> category("L");
            case "blank" -> HORIZONTAL;
            case "cntrl" -> category("Cc");
            case "digit" -> category("Nd");
            case "graph" -> MARKING.get().minus(UNSEEN).minus(SPACE);
            case "print" -> MARKING.get().minus(UNSEEN).union(category("Zs"));
            case "lower" -> category("Ll");
            case "upper" -> category("Lu");
            case "punct" -> category("P").union(ascii);
            case "space" -> SPACE;
            case "word" -> WORD.get();
            default -> ascii;
        });
    }

    /** The set of a property. Letter case, spaces, hyphens and underscores in its name are ignored. */
    static Optional<SymbolSet> property(String written) {
        String name = loose(written);
        String value = name.substring(name.indexOf('=') + 1);
        if (name.contains("=")) {
            return isOfScripts(name) ? script(value) : Optional.empty();
        }
        return Optional.ofNullable(
                        switch (name) {
                            case "l&", "lc" ->
                                UnicodeProperties.categories("Lu", "Ll", "Lt").get();
                            case "xan" -> ALNUM.get();
                            case "xsp", "xps" -> SPACE;
                            case "xwd" -> WORD.get();
                            case "xuc" -> SymbolSet.of("$@`").union(SymbolSet.range(0xA0, Character.MAX_CODE_POINT));
                            default -> null;
                        })
                .or(() -> among(UnicodeProperties.CATEGORIES.keySet(), name).map(PcreClasses::category))
                .or(() -> among(UnicodeNames.binaryNames(), name)
                        .filter(found -> !found.equals("Assigned"))
                        .flatMap(UnicodeNames::binary))
                .or(() -> script(name));
    }

    /** Whether a name that {@link #property} does not know is nevertheless valid in PCRE2. */
    static boolean lacksTable(String written) {
        String name = loose(written);
        String value = name.substring(name.indexOf('=') + 1);
        if (name.startsWith("bc=") || name.startsWith("bidiclass=")) {
            return DIRECTIONS.contains(value);
        }
        return (!name.contains("=") || isOfScripts(name))
                && (among(UnicodeNames.LATER_SCRIPTS, value).isPresent()
                        || among(UnicodeNames.WITHOUT_TABLE, name).isPresent()
                        || MORE_BINARY.contains(name));
    }

    private static boolean isOfScripts(String name) {
        return Stream.of("sc=", "script=", "scx=", "scriptextensions=").anyMatch(name::startsWith);
    }

    /** Finds a script by its full name or its four-letter code. */
    private static Optional<SymbolSet> script(String name) {
        return UnicodeProperties.script(among(
                        Stream.of(Character.UnicodeScript.values())
                                .map(Enum::name)
                                .toList(),
                        name)
                .orElse(name));
    }

    private static SymbolSet category(String name) {
        return UnicodeProperties.categories(name).get();
    }

    private static Optional<String> among(Collection<String> names, String wanted) {
        return names.stream().filter(name -> loose(name).equals(wanted)).findFirst();
    }

    private static String loose(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replace(':', '=')
                .replace(" ", "")
                .replace("-", "")
                .replace("_", "");
    }
}
