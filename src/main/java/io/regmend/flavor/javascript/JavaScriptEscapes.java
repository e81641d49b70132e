package io.regmend.flavor.javascript;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads JavaScript's escapes for one symbol or a set. Each method starts after the backslash, whose offset is {@code
 * start}. Without the u flag, an escape that means nothing stands for its letter.
 */
final class JavaScriptEscapes {
    private static final int CONTROL_CODES = 32;
    private static final String ESCAPABLE = "^$\\.*+?()[]{}|/";

    /** Escapes from Java, and what to write for each in JavaScript. */
    private static final Map<Integer, String> SPELLINGS = Map.of(
            (int) 'A',
            "^",
            (int) 'Z',
            "$",
            (int) 'z',
            "$",
            (int) 'h',
            "[ \\t]",
            (int) 'R',
            "(?:\\r\\n|[\\n\\r])",
            (int) 'e',
            "\\x1B",
            (int) 'a',
            "\\x07");

    private final JavaScriptParser parser;
    private final PlainCursor in;
    private final boolean unicode;
    private final boolean hasNames;

    JavaScriptEscapes(JavaScriptParser parser, boolean unicode, boolean hasNames) {
        this.parser = parser;
        this.in = parser.in;
        this.unicode = unicode;
        this.hasNames = hasNames;
    }

    /**
     * Reads the digits of a Unicode escape, with or without braces. Returns -1 if they are not valid. Two escapes that
     * make a surrogate pair give one code point.
     */
    static int codePoint(PlainCursor in) {
        if (in.skip("{")) {
            long value = in.number(PlainCursor.HEX);
            return value <= Character.MAX_CODE_POINT && in.skip("}") ? (int) value : -1;
        }
        int first = (int) in.number(PlainCursor.HEX, 4, 4);
        int after = in.offset();
        if (first >= 0 && Character.isHighSurrogate((char) first) && in.skip("\\u")) {
            char second = (char) in.number(PlainCursor.HEX, 4, 4);
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint((char) first, second);
            }
        }
        in.moveTo(after);
        return first;
    }

    /** Reads an escape such as {@code \d} or {@code \p{L}}, if one is next. */
    Optional<SymbolSet> set(int start) {
        if (!in.seesOneOf(unicode ? "dswDSWpP" : "dswDSW")) {
            return Optional.empty();
        }
        int letter = in.next();
        boolean property = letter == 'p' || letter == 'P';
        SymbolSet named =
                property ? property(start) : JavaScriptClasses.named(Character.toLowerCase(letter), parser.folding());
        // Under v, the other cases are added before negating, so that \P is the exact opposite of \p.
        SymbolSet joined = property && parser.hasSets() ? parser.folding().closure(named) : named;
        SymbolSet symbols = Character.isUpperCase(letter) ? joined.complement() : joined;
        return Optional.of(property ? parser.folding().closure(symbols) : symbols);
    }

    int symbol(int start, boolean inBrackets) {
        if (in.seesDigit(PlainCursor.OCTAL)) {
            return octal(start);
        }
        if (in.seesOneOf("bfnrtv")) {
            return "\b\f\n\r\t\013".charAt("bfnrtv".indexOf(in.next()));
        }
        int letter = in.next();
        return switch (letter) {
            case Cursor.END -> throw in.error(start, "escape.trailing");
            case 'c' -> control(start, inBrackets);
            case 'x' -> orLetter(in.number(PlainCursor.HEX, 2, 2), letter, start);
            case 'u' -> orLetter(unicode ? codePoint(in) : in.number(PlainCursor.HEX, 4, 4), letter, start);
            default -> itself(letter, start, inBrackets);
        };
    }

    private int itself(int symbol, int start, boolean inBrackets) {
        if (symbol == 'k' && hasNames) {
            throw in.error(start, "class.escape");
        }
        if (!unicode || ESCAPABLE.indexOf(symbol) >= 0 || (inBrackets && symbol == '-')) {
            return symbol;
        }
        if (SPELLINGS.containsKey(symbol)) {
            throw in.error(start, "javascript.spelling", SPELLINGS.get(symbol));
        }
        throw in.error(
                start,
                symbol == 'Q' || symbol == 'E' ? "foreign.quote" : "javascript.escape",
                Character.toString(symbol));
    }

    private int orLetter(long value, int letter, int start) {
        if (value < 0 && unicode) {
            throw in.error(start, "javascript.hex");
        }
        return value < 0 ? letter : (int) value;
    }

    private int octal(int start) {
        int value = (int) in.number(PlainCursor.OCTAL, 1, in.seesOneOf("0123") ? 3 : 2);
        if (unicode && (value > 0 || in.offset() > start + 2 || in.seesDigit(PlainCursor.DECIMAL))) {
            throw in.error(start, "javascript.octal");
        }
        return value;
    }

    /**
     * Reads a control escape such as {@code \cA}. Without a letter, the backslash is a literal and the c is read next.
     */
    private int control(int start, boolean inBrackets) {
        if ((inBrackets && !unicode ? Ascii.WORD : Ascii.LETTER).contains(in.peek())) {
            return in.next() % CONTROL_CODES;
        }
        if (unicode) {
            throw in.error(start, "escape.control");
        }
        in.moveTo(start + 1);
        return '\\';
    }

    private SymbolSet property(int start) {
        String name = (in.skip("{") ? in.upTo('}') : Optional.<String>empty())
                .orElseThrow(() -> in.error(start, "property.missing"));
        Optional<SymbolSet> symbols = JavaScriptProperties.named(name);
        if (symbols.isEmpty()
                && (JavaScriptProperties.lacksTable(name)
                        || (parser.hasSets() && JavaScriptProperties.isOfStrings(name)))) {
            parser.unsupported(start, "unsupported.property");
            return SymbolSet.NONE;
        }
        String bare = name.startsWith("Is") ? name.substring(2) : name;
        return symbols.orElseThrow(() -> Stream.of(bare, "Script=" + bare)
                .filter(other -> JavaScriptProperties.named(other).isPresent())
                .findFirst()
                .map(other -> in.error(start, "javascript.propertySpelling", other))
                .orElseGet(() -> in.error(start, "javascript.property")));
    }
}
