package io.regmend.flavor.go;

import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.PieceScanner;
import io.regmend.syntax.literal.StringPiece;
import java.util.List;
import java.util.Optional;

/** Decodes Go's strings: raw ones between backquotes, and the others between double quotes. */
final class GoStrings {
    private static final int LONG_ESCAPE_DIGITS = 8;
    private static final int BYTE = 0xFF;

    private GoStrings() {}

    static Optional<CodeToken> read(String code, int start) {
        PieceScanner in = new PieceScanner(code, start);
        boolean raw = in.sees("`");
        if (!raw && !in.sees("\"")) {
            return Optional.empty();
        }
        in.skip(1);
        while (!in.sees(raw ? "`" : "\"")) {
            if (in.isCutOff(raw)) {
                return Optional.empty();
            } else if (raw || !in.sees("\\")) {
                in.plain();
            } else {
                escape(in);
            }
        }
        in.skip(1);
        return Optional.of(in.token(CodeToken.Kind.STRING, in.pieces(), "", false));
    }

    private static void escape(PieceScanner in) {
        int hex = "xuU".indexOf(in.peek(1));
        if (hex >= 0) {
            in.hexEscape(List.of(2, 4, LONG_ESCAPE_DIGITS).get(hex));
        } else if (in.digits(1, PieceScanner.OCTAL, 3) == 3 && in.peek(1) < '4') {
            in.octalEscape(3, BYTE);
        } else if (in.lineBreak(1) > 0 || !in.simpleEscape("abfnrtv\\\"", "\007\b\f\n\r\t\013\\\"")) {
            in.keep(StringPiece.Kind.BAD_ESCAPE, 2);
        }
    }
}
