package io.regmend.flavor.go;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.PosixClasses;
import io.regmend.flavor.shared.UnicodeNames;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.symbols.UnicodeProperties;
import java.util.Map;
import java.util.Optional;

/** Reads Go's escapes for one symbol or a set. They start after the backslash, whose offset is {@code start}. */
final class GoEscapes {
    private static final SymbolSet SPACE = SymbolSet.of("\t\n\f\r ");
    private static final int LAST_ASCII = 0x7F;
    /** Escapes from other flavors, and what to write for each in Go. */
    private static final Map<Integer, String> SPELLINGS = Map.of(
            (int) 'Z',
            "\\z",
            (int) 'h',
            "[ \\t]",
            (int) 'R',
            "(?:\\r\\n|[\\n\\r])",
            (int) 'e',
            "\\x1B",
            (int) 'u',
            "\\x{00E9}",
            (int) 'b',
            "\\x08");

    private final GoParser parser;
    private final PlainCursor in;

    GoEscapes(GoParser parser) {
        this.parser = parser;
        in = parser.in;
    }

    /** Reads an escape such as {@code \d} or {@code \pL}, if one is next. */
    Optional<SymbolSet> set(int start) {
        if (!in.seesOneOf("dswpDSWP")) {
            return Optional.empty();
        }
        int letter = in.next();
        boolean negated = Character.isUpperCase(letter);
        return Optional.of(
                switch (Character.toLowerCase(letter)) {
                    case 'd' -> cased(Ascii.DIGIT, negated);
                    case 's' -> cased(SPACE, negated);
                    case 'w' -> cased(Ascii.WORD, negated);
                    default -> property(start, negated);
                });
    }

    /** Reads a class such as {@code [:alpha:]}, if one is next. */
    Optional<SymbolSet> posix() {
        int start = in.offset();
        int end = in.sees("[:") ? in.source().indexOf(":]", start + 2) : -1;
        if (end < 0) {
            return Optional.empty();
        }
        in.moveTo(end + 2);
        boolean negated = in.source().startsWith("^", start + 2);
        return Optional.of(cased(
                PosixClasses.named(in.source().substring(Math.min(end, start + (negated ? 3 : 2)), end))
                        .orElseThrow(() -> in.error(start, "posix.unknown")),
                negated));
    }

    int symbol(int start) {
        if (in.seesDigit(PlainCursor.OCTAL)) {
            long value = in.number(PlainCursor.OCTAL, in.sees("0") ? 1 : 2, 3);
            if (value >= 0) {
                return (int) value;
            }
        } else if (in.seesOneOf("afnrtv")) {
            return "\007\f\n\r\t\013".charAt("afnrtv".indexOf(in.next()));
        }
        int letter = in.next();
        if (letter == Cursor.END) {
            throw in.error(start, "escape.trailing");
        } else if (letter == 'x') {
            return hex(start);
        } else if (letter <= LAST_ASCII && !Character.isLetterOrDigit(letter)) {
            return letter;
        }
        throw SPELLINGS.containsKey(letter)
                ? in.error(start, "go.spelling", SPELLINGS.get(letter))
                : in.error(
                        start,
                        Ascii.DIGIT.contains(letter) || letter == 'k'
                                ? "go.reference"
                                : letter == 'K' ? "foreign.keep" : "go.escape",
                        Character.toString(letter));
    }

    private int hex(int start) {
        boolean braced = in.skip("{");
        long value = braced ? in.number(PlainCursor.HEX) : in.number(PlainCursor.HEX, 2, 2);
        if (value < 0 || value > Character.MAX_CODE_POINT || (braced && !in.skip("}"))) {
            throw in.error(start, "escape.hex");
        }
        return (int) value;
    }

    private SymbolSet property(int start, boolean negated) {
        String written = (in.skip("{")
                        ? in.upTo('}')
                        : Optional.of(in.next())
                                .filter(letter -> letter != Cursor.END)
                                .map(Character::toString))
                .orElseThrow(() -> in.error(start, "property.missing"));
        String name = written.startsWith("^") ? written.substring(1) : written;
        Optional<SymbolSet> symbols = name.equals("Any")
                ? Optional.of(SymbolSet.ALL)
                : name.length() <= 2 && !name.equals("Yi") ? category(name) : script(name);
        if (symbols.isEmpty() && UnicodeNames.LATER_SCRIPTS.contains(name)) {
            parser.unsupported(start, "unsupported.property");
            return SymbolSet.NONE;
        }
        return cased(symbols.orElseThrow(() -> in.error(start, "go.property")), negated != written.startsWith("^"));
    }

    /** Go has no table of the unassigned code points, and leaves them out of C. */
    private static Optional<SymbolSet> category(String name) {
        return Optional.ofNullable(UnicodeProperties.CATEGORIES.get(name))
                .filter(any -> !name.equals("Cn"))
                .map(set -> set.get().minus(UnicodeProperties.categories("Cn").get()));
    }

    /** Finds a script by its full name. Go does not know the four-letter codes. */
    private static Optional<SymbolSet> script(String name) {
        return UnicodeNames.script(name)
                .filter(any ->
                        Character.UnicodeScript.forName(name).name().equalsIgnoreCase(name) && !name.equals("Unknown"));
    }

    /** Under the i flag, the other letter cases are added before the set is negated. */
    private SymbolSet cased(SymbolSet symbols, boolean negated) {
        SymbolSet all = parser.folding().closure(symbols);
        return negated ? all.complement() : all;
    }
}
