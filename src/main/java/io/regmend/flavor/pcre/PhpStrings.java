package io.regmend.flavor.pcre;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.PieceScanner;
import io.regmend.syntax.literal.StringPiece;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Decodes PHP's strings in single and in double quotes. An escape that PHP does not know keeps its backslash. */
final class PhpStrings {
    /** PHP's flag letters, and g, which websites for testing patterns add. */
    private static final SymbolSet FLAG_LETTERS = SymbolSet.of("imsxuUADJnSXg");

    private static final int BYTE = 0xFF;
    private static final int LONGEST_CODE_POINT = 6;

    private PhpStrings() {}

    static boolean areFlags(String letters) {
        return FLAG_LETTERS.containsAll(SymbolSet.of(letters));
    }

    static Optional<CodeToken> read(String code, int start) {
        PieceScanner in = new PieceScanner(code, start);
        if (!in.sees("'") && !in.sees("\"")) {
            return Optional.empty();
        }
        String quote = in.text(0, 1);
        in.skip(1);
        while (!in.sees(quote)) {
            if (in.isCutOff(true)) {
                return Optional.empty();
            } else if (in.sees("\\\\") || in.sees("\\" + quote)) {
                in.take(StringPiece.Kind.ESCAPE, 2, in.text(1, 1));
            } else if (quote.equals("'") || !(escape(in) || variable(in))) {
                in.plain();
            }
        }
        in.skip(1);
        return Optional.of(in.token(CodeToken.Kind.STRING, in.pieces(), "", isTelling(in.pieces())));
    }

    /** Reads a text that is just {@code /pattern/flags}, with no quotes. */
    static Optional<CodeToken> bare(String code) {
        int end = code.lastIndexOf('/');
        String flags = code.substring(end + 1).strip();
        PieceScanner in = new PieceScanner(code, 0);
        in.skip(1);
        while (!in.sees("/") && !in.isCutOff(true)) {
            boolean escape = in.sees("\\");
            in.plain();
            if (escape) {
                in.plain();
            }
        }
        if (in.pieces().isEmpty()
                || in.pieces().get(in.pieces().size() - 1).span().end() != end
                || !areFlags(flags)) {
            return Optional.empty();
        }
        in.skip(code.length() - end);
        return Optional.of(in.token(
                CodeToken.Kind.SLASHED,
                in.pieces(),
                flags,
                code.startsWith("/^") || code.startsWith("$/", end - 1) || code.contains("\\/")));
    }

    private static boolean escape(PieceScanner in) {
        if (!in.sees("\\") || in.lineBreak(1) > 0) {
            return false;
        }
        int hex = in.sees("\\x") ? in.digits(2, PieceScanner.HEX, 2) : 0;
        int wide = in.sees("\\u{") ? in.digits(3, PieceScanner.HEX, LONGEST_CODE_POINT) : 0;
        if (in.digits(1, PieceScanner.OCTAL, 1) > 0) {
            in.octalEscape(3, BYTE);
        } else if (hex > 0) {
            in.hexEscape(hex);
        } else if (wide > 0
                && in.peek(3 + wide) == '}'
                && Character.isValidCodePoint(Integer.parseInt(in.text(3, wide), PieceScanner.HEX))) {
            in.take(
                    StringPiece.Kind.ESCAPE,
                    4 + wide,
                    Character.toString(Integer.parseInt(in.text(3, wide), PieceScanner.HEX)));
        } else {
            return in.simpleEscape("nrtvef$", "\n\r\t\013\033\f$");
        }
        return true;
    }

    private static boolean variable(PieceScanner in) {
        int length = in.sees("{$")
                ? in.braced(0).orElse(0)
                : in.sees("$") && (in.peek(1) == '_' || Ascii.LETTER.contains(in.peek(1))) ? 1 : 0;
        while (length > 0 && in.sees("$") && Ascii.WORD.contains(in.peek(length))) {
            length++;
        }
        if (length > 0) {
            in.take(StringPiece.Kind.UNKNOWN, length, "");
        }
        return length > 0;
    }

    /**
     * Whether a string is clearly a pattern. A path such as {@code '/usr/'} has slashes, but no anchor or backslash.
     */
    private static boolean isTelling(List<StringPiece> pieces) {
        String value = pieces.stream().map(StringPiece::value).collect(Collectors.joining());
        return value.length() > 2
                && "/#~".indexOf(value.charAt(0)) >= 0
                && (value.charAt(1) == '^' || value.contains("\\") || value.contains("$" + value.charAt(0)));
    }
}
