package io.regmend.flavor.java;

import io.regmend.flavor.shared.Cursor;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.PatternException;
import java.util.Optional;

/**
 * Reads the escapes that mean the same inside and outside brackets: those for one symbol, and those for a set. Each
 * method starts after the backslash and its letter; {@code start} is the offset of the backslash.
 */
final class JavaEscapes {
    private static final int CONTROL_BIT = 0x40;
    private static final int LAST_OCTAL = 0xFF;
    private static final int HEX = 16;
    private static final int OCTAL = 8;

    private final JavaCursor in;
    private final JavaParser parser;

    JavaEscapes(JavaCursor in, JavaParser parser) {
        this.parser = parser;
        this.in = in;
    }

    /** The set of an escape such as {@code \d} or {@code \p{L}}. The result is empty for any other kind of escape. */
    Optional<SymbolSet> set(int letter, int start) {
        return switch (letter) {
            case 'p' -> Optional.of(property(start));
            case 'P' -> Optional.of(property(start).complement());
            default -> JavaClasses.escape(letter, in.flags());
        };
    }

    /** The symbol of an escape such as {@code \n}, {@code \x41} or {@code \.}; any other is an error. */
    int symbol(int letter, int start) {
        int simple = letter == Cursor.END ? -1 : "tnrfae".indexOf(letter);
        if (simple >= 0) {
            return "\t\n\r\f\007\033".charAt(simple);
        }
        return switch (letter) {
            case Cursor.END -> throw in.error(start, "escape.trailing");
            case '0' -> octal(start);
            case 'x' -> in.skip('{') ? bracedHex(start) : hex(2, start, "escape.hex");
            case 'u' -> utf16(start);
            case 'c' -> control(start);
            case 'N' -> namedSymbol(start);
            case 'E' -> throw in.error(start, "escape.quoteEnd");
            default -> {
                if (letter != '_' && Ascii.WORD.contains(letter)) {
                    throw in.error(
                            start, letter == 'K' ? "foreign.keep" : "escape.unknown", Character.toString(letter));
                }
                yield JavaCursor.unquoted(letter);
            }
        };
    }

    private SymbolSet property(int start) {
        if (in.peek() == Cursor.END) {
            throw in.error(start, "property.missing");
        }
        String name = in.skip('{') ? upToBrace(start) : Character.toString(JavaCursor.unquoted(in.next()));
        JavaProperties properties = new JavaProperties(in.flags());
        if (parser.isCurrent() && properties.named(name).isEmpty() && JavaProperties.isLater(name)) {
            parser.unsupported(start, "unsupported.property");
            return SymbolSet.NONE;
        }
        return properties
                .named(name)
                .orElseThrow(() -> properties.named("Is" + name).isPresent()
                        ? in.error(start, "property.prefix", name)
                        : in.error(start, name.isEmpty() ? "property.missing" : "property.unknown"));
    }

    private int namedSymbol(int start) {
        if (!in.skip('{')) {
            throw in.error(start, "escape.name");
        }
        String name = upToBrace(start);
        try {
            return Character.codePointOf(name);
        } catch (IllegalArgumentException unknown) {
            throw in.error(start, "escape.name");
        }
    }

    private String upToBrace(int start) {
        StringBuilder name = new StringBuilder();
        for (int symbol = in.next(); symbol != '}'; symbol = in.nextRaw()) {
            if (symbol == Cursor.END) {
                throw in.error(start, "escape.unclosed");
            }
            name.appendCodePoint(JavaCursor.unquoted(symbol));
        }
        return name.toString();
    }

    private int control(int start) {
        if (in.peek() == Cursor.END) {
            throw in.error(start, "escape.control");
        }
        int symbol = in.next();
        if (symbol != JavaCursor.unquoted(symbol)) {
            throw PatternException.unsupported(in.spanFrom(start), "unsupported.control");
        }
        return symbol ^ CONTROL_BIT;
    }

    private int octal(int start) {
        if (Ascii.digit(in.peek(), OCTAL) < 0) {
            throw in.error(start, "escape.octal");
        }
        int value = 0;
        for (int digits = 0;
                digits < 3 && Ascii.digit(in.peek(), OCTAL) >= 0 && value * OCTAL <= LAST_OCTAL;
                digits++) {
            value = value * OCTAL + Ascii.digit(in.next(), OCTAL);
        }
        return value;
    }

    private int hex(int digits, int start, String errorKey) {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            if (Ascii.digit(in.peek(), HEX) < 0) {
                throw in.error(start, errorKey);
            }
            value = value * HEX + Ascii.digit(in.next(), HEX);
        }
        return value;
    }

    private int bracedHex(int start) {
        int value = hex(1, start, "escape.hex");
        while (!in.skip('}')) {
            value = value * HEX + hex(1, start, "escape.hex");
            if (value > Character.MAX_CODE_POINT) {
                throw in.error(start, "escape.tooBig");
            }
        }
        return value;
    }

    /** Two escapes that make a surrogate pair are one symbol. */
    private int utf16(int start) {
        char first = (char) hex(4, start, "escape.utf16");
        JavaCursor.Mark afterFirst = in.mark();
        if (Character.isHighSurrogate(first) && in.skip('\\') && in.skip('u')) {
            char second = (char) hex(4, start, "escape.utf16");
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint(first, second);
            }
        }
        in.reset(afterFirst);
        return first;
    }
}
