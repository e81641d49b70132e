package io.regmend.flavor.javascript;

import static io.regmend.syntax.literal.PieceScanner.HEX;
import static io.regmend.syntax.literal.PieceScanner.OCTAL;

import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.PieceScanner;
import io.regmend.syntax.literal.StringPiece.Kind;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;

/** Decodes JavaScript's strings, templates and regex literals, outside strict mode. */
final class JavaScriptStrings {
    private static final String RAW = "String.raw";
    private static final int DECIMAL = 10;

    /** JavaScript's flag letters, and x, which other languages allow after the slashes. */
    private static final String FLAG_LETTERS = "dgimsuvxy";

    private JavaScriptStrings() {}

    static Optional<CodeToken> read(String code, int start, boolean afterValue) {
        PieceScanner in = new PieceScanner(code, start);
        if (in.sees("/")) {
            return afterValue ? Optional.empty() : slashed(in);
        }
        boolean raw = in.sees(RAW + "`");
        in.skip(raw ? RAW.length() : 0);
        return "\"'`".indexOf(in.peek(0)) >= 0 ? quoted(in, raw) : Optional.empty();
    }

    private static Optional<CodeToken> quoted(PieceScanner in, boolean raw) {
        String quote = in.text(0, 1);
        boolean template = quote.equals("`");
        in.skip(1);
        while (!in.sees(quote)) {
            if (in.isCutOff(template)) {
                return Optional.empty();
            }
            if (template && in.sees("${")) {
                OptionalInt length = in.braced(1);
                if (length.isEmpty()) {
                    return Optional.empty();
                }
                in.take(Kind.UNKNOWN, length.getAsInt(), "");
            } else if (!in.sees("\\")) {
                in.plain();
            } else if (raw) {
                in.plain();
                in.plain();
            } else {
                escape(in, template);
            }
        }
        in.skip(1);
        return Optional.of(in.token(CodeToken.Kind.STRING, in.pieces(), "", raw));
    }

    private static void escape(PieceScanner in, boolean template) {
        int letter = in.peek(1);
        int digits = in.digits(1, DECIMAL, 2);
        if (template && digits > (letter == '0' ? 1 : 0)) {
            in.keep(Kind.BAD_ESCAPE, 2);
        } else if (in.digits(1, OCTAL, 1) > 0) {
            in.octalEscape(letter < '4' ? 3 : 2, 0xFF);
        } else if (in.sees("\\u{")) {
            codePoint(in);
        } else if (letter == 'x' || letter == 'u') {
            in.hexEscape(letter == 'x' ? 2 : 4);
        } else if (letter == 0x2028 || letter == 0x2029) {
            in.take(Kind.ESCAPE, 2, "");
        } else if (letter < 0) {
            in.plain();
        } else if (!in.simpleEscape("bfnrtv\\'\"`", "\b\f\n\r\t\013\\'\"`")) {
            in.take(Kind.DROPPED, 2, in.text(1, 1));
        }
    }

    private static void codePoint(PieceScanner in) {
        int count = in.digits(3, HEX, Integer.MAX_VALUE);
        BigInteger number = count > 0 && in.peek(3 + count) == '}' ? new BigInteger(in.text(3, count), HEX) : null;
        if (number != null && number.compareTo(BigInteger.valueOf(Character.MAX_CODE_POINT)) <= 0) {
            in.take(Kind.ESCAPE, count + 4, Character.toString(number.intValue()));
        } else {
            in.keep(Kind.BAD_ESCAPE, 2);
        }
    }

    private static Optional<CodeToken> slashed(PieceScanner in) {
        in.skip(1);
        boolean inClass = false;
        StringBuilder body = new StringBuilder();
        while (inClass || !in.sees("/")) {
            if (in.isCutOff(false) || (in.sees("\\") && (in.peek(1) < 0 || in.lineBreak(1) > 0))) {
                return Optional.empty();
            }
            inClass = in.sees("[") || (inClass && !in.sees("]"));
            int length = in.sees("\\") ? 2 : 1;
            body.append(in.text(0, length));
            in.keep(Kind.PLAIN, length);
        }
        in.skip(1);
        int letters = 0;
        while (Character.isLetterOrDigit(in.peek(letters))) {
            letters++;
        }
        String flags = in.text(0, letters);
        in.skip(letters);
        boolean valid = !body.isEmpty()
                && body.charAt(0) != '*'
                && flags.chars()
                                .distinct()
                                .filter(sign -> FLAG_LETTERS.indexOf(sign) >= 0)
                                .count()
                        == letters;
        return valid
                ? Optional.of(in.token(CodeToken.Kind.SLASHED, in.pieces(), flags, isTelling(body.toString(), flags)))
                : Optional.empty();
    }

    /**
     * Whether this is clearly a regex literal, and not a path. The "img" in {@code /static/img} is three flag letters
     * by chance. Real flags mostly come in alphabetical order.
     */
    private static boolean isTelling(String body, String flags) {
        boolean inOrder = flags.chars()
                .sorted()
                .boxed()
                .toList()
                .equals(flags.chars().boxed().toList());
        return body.startsWith("^")
                || body.endsWith("$")
                || body.contains("\\/")
                || (!flags.isEmpty() && (inOrder || !body.chars().allMatch(Character::isLetterOrDigit)));
    }
}
