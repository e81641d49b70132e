package io.regmend.flavor.python;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flag;
import io.regmend.syntax.PatternException;
import java.util.Map;
import java.util.Optional;

/** Reads Python's escapes for one symbol or a set. {@code start} is the offset of the backslash. */
final class PythonEscapes {
    private static final int LAST_OCTAL = 0xFF;
    private static final int LONG_ESCAPE_DIGITS = 8;
    private static final SymbolSet NAME_SYMBOLS =
            Ascii.LETTER.union(Ascii.DIGIT).union(SymbolSet.of(" -"));

    /** Escapes from other flavors, and what to write for each in Python. */
    private static final Map<Character, String> SPELLINGS = Map.of(
            'h',
            "[ \\t]",
            'H',
            "[^ \\t]",
            'R',
            "(?:\\r\\n|[\\n\\r])",
            'e',
            "\\x1B",
            'k',
            "(?P=name)",
            'V',
            "[^\\n-\\r]");

    private final PythonParser parser;
    private final PlainCursor in;
    private final PythonFlags flags;

    PythonEscapes(PythonParser parser, PythonFlags flags) {
        this.parser = parser;
        this.in = parser.in;
        this.flags = flags;
    }

    /** After a backslash outside brackets: whether the next digits are an octal escape, and not a backreference. */
    boolean seesOctal() {
        int before = in.offset();
        boolean octal = in.sees("0") || in.number(PlainCursor.OCTAL, 3, 3) >= 0;
        in.moveTo(before);
        return octal;
    }

    /** Reads one symbol or named class between brackets. A named class always has more than one member. */
    SymbolSet inBrackets() {
        int start = in.offset();
        if (!in.skip("\\")) {
            return SymbolSet.of(in.next());
        }
        if (in.seesOneOf("ABZz89")) {
            in.next();
            throw in.error(start, "class.escape");
        }
        return in.skip("b") ? SymbolSet.of('\b') : set().orElseGet(() -> SymbolSet.of(symbol(start)));
    }

    /** After a backslash: reads the letter of a class such as {@code \d}, if one is next. */
    Optional<SymbolSet> set() {
        if (!in.seesOneOf("dswDSW")) {
            return Optional.empty();
        }
        int letter = in.next();
        SymbolSet symbols = PythonClasses.named(Character.toLowerCase(letter), flags.has(Flag.ASCII));
        return Optional.of(Character.isUpperCase(letter) ? symbols.complement() : symbols);
    }

    /** After a backslash: reads an escape such as {@code \n}, {@code \x41} or {@code \.}; any other is an error. */
    int symbol(int start) {
        if (in.seesDigit(PlainCursor.OCTAL)) {
            long value = in.number(PlainCursor.OCTAL, 1, 3);
            if (value > LAST_OCTAL) {
                throw in.error(start, "python.octal");
            }
            return (int) value;
        }
        if (in.seesOneOf("afnrtv")) {
            return "\007\f\n\r\t\013".charAt("afnrtv".indexOf(in.next()));
        }
        int letter = in.next();
        return switch (letter) {
            case Cursor.END -> throw in.error(start, "escape.trailing");
            case 'x' -> hex(start, 2);
            case 'u' -> hex(start, 4);
            case 'U' -> hex(start, LONG_ESCAPE_DIGITS);
            case 'N' -> named(start);
            default -> {
                if (Ascii.LETTER.contains(letter)) {
                    throw unknown(start, (char) letter);
                }
                yield letter;
            }
        };
    }

    private PatternException unknown(int start, char letter) {
        String spelling = SPELLINGS.get(letter);
        return switch (letter) {
            case 'p', 'P' -> in.error(start, "python.property");
            case 'Q', 'E' -> in.error(start, "foreign.quote");
            case 'c' -> in.error(start, "python.control");
            default ->
                spelling != null
                        ? in.error(start, "python.spelling", spelling)
                        : in.error(start, letter == 'K' ? "foreign.keep" : "python.escape", letter);
        };
    }

    private int hex(int start, int digits) {
        long value = in.number(PlainCursor.HEX, digits, digits);
        if (value < 0 || value > Character.MAX_CODE_POINT) {
            throw in.error(start, in.sees("{") ? "python.braces" : "python.hex");
        }
        return (int) value;
    }

    /**
     * Reads <code>\N{name}</code>. An unknown name is reported as unsupported, not as wrong, because Python knows names
     * that the JDK does not.
     */
    private int named(int start) {
        String name = (in.skip("{") ? in.upTo('}') : Optional.<String>empty())
                .filter(some ->
                        !some.isEmpty() && some.equals(some.trim()) && NAME_SYMBOLS.containsAll(SymbolSet.of(some)))
                .orElseThrow(() -> in.error(start, "escape.name"));
        try {
            return Character.codePointOf(name);
        } catch (IllegalArgumentException unknown) {
            parser.unsupported(start, "unsupported.name");
            return 0;
        }
    }
}
