package io.regmend.flavor.pcre;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Flag;
import java.util.Optional;

/** Reads PCRE2's escapes for one symbol or a set. They start after the backslash, whose offset is {@code start}. */
final class PcreEscapes {
    private static final int CONTROL_BIT = 0x40;

    private final PcreParser parser;
    private final PlainCursor in;

    PcreEscapes(PcreParser parser) {
        this.parser = parser;
        in = parser.in;
    }

    /** Reads an escape such as {@code \d} or {@code \pL}, if one is next. The i flag does not affect these. */
    Optional<SymbolSet> set(int start) {
        if (!in.seesOneOf("dswhvpDSWHVP")) {
            return Optional.empty();
        }
        int letter = in.next();
        SymbolSet symbols = letter == 'p' || letter == 'P'
                ? property(start)
                : PcreClasses.named(Character.toLowerCase(letter), parser.has(Flag.UNICODE_PROPERTIES));
        return Optional.of(Character.isUpperCase(letter) ? symbols.complement() : symbols);
    }

    int symbol(int start) {
        if (in.seesDigit(PlainCursor.OCTAL)) {
            return (int) in.number(PlainCursor.OCTAL, 1, 3);
        } else if (in.seesOneOf("abefnrt")) {
            return "\007\b\033\f\n\r\t".charAt("abefnrt".indexOf(in.next()));
        } else if (in.skip("x{") || in.skip("N{U+")) {
            return inBraces(start, PlainCursor.HEX);
        } else if (in.skip("o{")) {
            return inBraces(start, PlainCursor.OCTAL);
        }
        int letter = in.next();
        return switch (letter) {
            case Cursor.END -> throw in.error(start, "escape.trailing");
            case 'x' -> (int) in.number(PlainCursor.HEX, 0, 2);
            case 'c' -> control(start);
            case 'u', 'U' -> throw in.error(start, "pcre.utf16");
            case 'A', 'B', 'C', 'G', 'K', 'N', 'R', 'X', 'Z', 'k', 'z' -> throw in.error(start, "class.escape");
            case 'g' -> letter;
            default -> {
                if (Ascii.LETTER.contains(letter)) {
                    throw in.error(start, "pcre.escape", Character.toString(letter));
                }
                yield letter;
            }
        };
    }

    private int inBraces(int start, int radix) {
        long value = in.number(radix);
        if (value < 0
                || !in.skip("}")
                || value > Character.MAX_CODE_POINT
                || PcreClasses.SURROGATES.contains((int) value)) {
            throw in.error(start, "pcre.number");
        }
        return (int) value;
    }

    private int control(int start) {
        if (in.peek() < ' ' || in.peek() > '~') {
            throw in.error(start, "escape.control");
        }
        return Character.toUpperCase(in.next()) ^ CONTROL_BIT;
    }

    private SymbolSet property(int start) {
        String written = (in.skip("{")
                        ? in.upTo('}')
                        : Optional.of(in.next()).filter(Ascii.LETTER::contains).map(Character::toString))
                .orElseThrow(() -> in.error(start, "property.missing"));
        String name = written.startsWith("^") ? written.substring(1) : written;
        Optional<SymbolSet> symbols = PcreClasses.property(name);
        if (symbols.isEmpty() && PcreClasses.lacksTable(name)) {
            parser.unsupported(start, "unsupported.property");
            return SymbolSet.NONE;
        }
        return symbols.map(found -> written.startsWith("^") ? found.complement() : found)
                .orElseThrow(() -> in.error(start, "pcre.property"));
    }
}
