package io.regmend.flavor.python;

import static io.regmend.syntax.literal.PieceScanner.OCTAL;

import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.PieceScanner;
import io.regmend.syntax.literal.StringPiece.Kind;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decodes Python's string and bytes literals, including raw and formatted ones. A byte becomes the symbol with the same
 * number.
 */
final class PythonStrings {
    private static final Set<String> PREFIXES = Set.of("", "r", "u", "b", "f", "br", "rb", "fr", "rf");
    private static final int LAST_ASCII = 0x7F;
    private static final int LONGEST_NAME = 100;

    private final PieceScanner in;
    private final boolean raw;
    private final boolean bytes;
    private final boolean formatted;

    private PythonStrings(PieceScanner in, String prefix) {
        this.in = in;
        raw = prefix.contains("r");
        bytes = prefix.contains("b");
        formatted = prefix.contains("f");
    }

    static Optional<CodeToken> read(String code, int start) {
        String prefix = prefix(code, start);
        PieceScanner in = new PieceScanner(code, start);
        in.skip(prefix.length());
        return PREFIXES.contains(prefix) && (in.sees("\"") || in.sees("'"))
                ? new PythonStrings(in, prefix).string()
                : Optional.empty();
    }

    /** The letters at an offset, in lower case. */
    static String prefix(String code, int start) {
        int end = start;
        while (end < code.length() && Character.isLetter(code.charAt(end))) {
            end++;
        }
        return code.substring(start, end).toLowerCase(Locale.ROOT);
    }

    private Optional<CodeToken> string() {
        String sign = in.text(0, 1);
        String quote = in.sees(sign.repeat(3)) ? sign.repeat(3) : sign;
        in.skip(quote.length());
        while (!in.sees(quote)) {
            if (in.isCutOff(quote.length() > 1)) {
                return Optional.empty();
            }
            if (in.sees("\\")) {
                backslash();
            } else if (!isBrace(0)) {
                symbol();
            } else if (!brace()) {
                return Optional.empty();
            }
        }
        in.skip(quote.length());
        return Optional.of(in.token(bytes ? CodeToken.Kind.BYTES : CodeToken.Kind.STRING, in.pieces(), "", raw));
    }

    private boolean isBrace(int ahead) {
        return formatted && (in.peek(ahead) == '{' || in.peek(ahead) == '}');
    }

    private void symbol() {
        if (bytes && in.peek(0) > LAST_ASCII) {
            in.keep(Kind.BAD_BYTE, Character.isHighSurrogate((char) in.peek(0)) ? 2 : 1);
        } else {
            in.plain();
        }
    }

    /** Even in a raw string a backslash keeps the next quote from closing it. */
    private void backslash() {
        int letter = in.peek(1);
        if (isBrace(1) || letter > LAST_ASCII) {
            in.keep(raw ? Kind.PLAIN : Kind.KEPT, 1);
        } else if (raw) {
            in.plain();
            in.plain();
        } else if (in.digits(1, OCTAL, 1) > 0) {
            in.octalEscape(3, bytes ? 0xFF : 0x1FF);
        } else if (letter == 'x' || (!bytes && (letter == 'u' || letter == 'U'))) {
            in.hexEscape(letter == 'x' ? 2 : letter == 'u' ? 4 : 8);
        } else if (letter == 'N' && !bytes) {
            named();
        } else if (!in.simpleEscape("abfnrtv\\'\"", "\007\b\f\n\r\t\013\\'\"")) {
            in.keep(Kind.KEPT, 2);
        }
    }

    private void named() {
        int end = 3;
        while (end < LONGEST_NAME && (Character.isLetterOrDigit(in.peek(end)) || " -".indexOf(in.peek(end)) >= 0)) {
            end++;
        }
        if (in.peek(2) != '{' || end == 3 || in.peek(end) != '}') {
            in.keep(Kind.BAD_ESCAPE, 2);
            return;
        }
        try {
            in.take(Kind.ESCAPE, end + 1, Character.toString(Character.codePointOf(in.text(3, end - 3))));
        } catch (IllegalArgumentException unknown) {
            in.take(Kind.UNKNOWN_NAME, end + 1, "");
        }
    }

    /** Reads a brace in a formatted string. Returns false if it opens a field that is never closed. */
    private boolean brace() {
        if (in.peek(1) == in.peek(0)) {
            in.take(Kind.PLAIN, 2, in.text(0, 1));
        } else if (in.sees("}")) {
            in.keep(Kind.BAD_BRACE, 1);
        } else {
            OptionalInt length = in.braced(0);
            length.ifPresent(this::field);
            return length.isPresent();
        }
        return true;
    }

    /**
     * Reads a field of a formatted string. Python evaluates what was meant as a count: {@code {2,3}} becomes the text
     * {@code (2, 3)}.
     */
    private void field(int length) {
        String inside = in.text(1, length - 2);
        List<String> numbers = List.of(inside.split(",", -1));
        if (numbers.size() > 2 || !inside.chars().allMatch(sign -> "0123456789,".indexOf(sign) >= 0)) {
            in.take(Kind.UNKNOWN, length, "");
        } else if (numbers.get(0).isEmpty() || numbers.stream().anyMatch(PythonStrings::hasLeadingZero)) {
            in.keep(Kind.BAD_BRACE, length);
        } else {
            String value = numbers.stream()
                    .map(number -> number.isEmpty() ? "" : " " + new BigInteger(number))
                    .collect(Collectors.joining(","))
                    .strip();
            in.take(Kind.COUNT, length, numbers.size() == 1 ? value : "(" + value + ")");
        }
    }

    private static boolean hasLeadingZero(String number) {
        return number.startsWith("0") && !number.replace("0", "").isEmpty();
    }
}
