package io.regmend.flavor.python;

import io.regmend.flavor.shared.Cursor;
import io.regmend.flavor.shared.PlainCursor;
import io.regmend.flavor.shared.ReplacementReader;
import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.literal.HostLanguage;
import io.regmend.syntax.literal.Replacement;
import java.util.List;
import java.util.Optional;

/** Reads a replacement as {@code re.sub} does: {@code \1}, {@code \g<name>}, and the escapes of a string. */
final class PythonReplacements extends ReplacementReader {
    private static final String ESCAPES = "abfnrtv\\";
    private static final String ESCAPED = "\u0007\b\f\n\r\t\u000B\\";
    private static final int LARGEST_OCTAL = 0xFF;

    PythonReplacements(String source, List<String> groupNames, HostLanguage language) {
        super(source, groupNames, language);
    }

    @Override
    protected Replacement.Part part(int start, int symbol) {
        if (symbol != '\\') {
            return fixed(symbol);
        }
        if (in.seesDigit(PlainCursor.DECIMAL)) {
            return digits(start);
        }
        int next = in.next();
        if (next == Cursor.END) {
            throw error(start, "trailing");
        } else if (next == 'g') {
            return inAngleBrackets(start);
        } else if (ESCAPES.indexOf(next) >= 0) {
            return fixed(ESCAPED.charAt(ESCAPES.indexOf(next)));
        } else if (Ascii.LETTER.contains(next)) {
            throw error(start, "python.escape");
        }
        return new Replacement.Fixed("\\" + Character.toString(next));
    }

    /**
     * Reads the digits after a backslash. A leading zero or three octal digits are a symbol's code. Otherwise, up to
     * two digits are a group's number.
     */
    private Replacement.Part digits(int start) {
        long octal = in.number(PlainCursor.OCTAL, in.sees("0") ? 1 : 3, 3);
        if (octal > LARGEST_OCTAL) {
            throw error(start, "python.octal");
        }
        return octal >= 0 ? fixed((int) octal) : numbered(start, in.number(PlainCursor.DECIMAL, 1, 2));
    }

    private Replacement.Part inAngleBrackets(int start) {
        String name =
                (in.skip('<') ? in.upTo('>') : Optional.<String>empty()).orElseThrow(() -> error(start, "python.name"));
        PlainCursor digits = new PlainCursor(name, SymbolUnit.CODE_POINT);
        long number = digits.number(PlainCursor.DECIMAL);
        return number >= 0 && digits.peek() == Cursor.END
                ? numbered(start, number)
                : named(name).orElseThrow(() -> error(start, "noName"));
    }
}
