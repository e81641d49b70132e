package io.regmend.flavor.java;

import static io.regmend.syntax.literal.PieceScanner.HEX;
import static io.regmend.syntax.literal.PieceScanner.OCTAL;

import io.regmend.syntax.literal.CodeToken;
import io.regmend.syntax.literal.PieceScanner;
import io.regmend.syntax.literal.StringPiece;
import io.regmend.syntax.literal.StringPiece.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decodes Java's strings, characters and text blocks in javac's order: Unicode escapes first, and then the others. */
final class JavaStrings {
    private static final String BLOCK = "\"\"\"";
    private static final String LETTERS = "btnfrs\"'\\";
    private static final String VALUES = "\b\t\n\f\r \"'\\";
    private static final int UNICODE_DIGITS = 4;

    private JavaStrings() {}

    static Optional<CodeToken> read(String code, int start) {
        if (code.charAt(start) != '"' && code.charAt(start) != '\'') {
            return Optional.empty();
        }
        PieceScanner in = new PieceScanner(code, start);
        boolean block = in.sees(BLOCK);
        String quote = block ? BLOCK : in.text(0, 1);
        in.skip(quote.length());
        if (block && !skipFirstLine(in)) {
            return Optional.empty();
        }
        boolean escaped = false;
        while (escaped || !in.sees(quote)) {
            if (in.isCutOff(block)) {
                return Optional.empty();
            }
            symbol(in, quote, escaped);
            escaped =
                    !escaped && in.pieces().get(in.pieces().size() - 1).value().equals("\\");
        }
        in.skip(quote.length());
        List<StringPiece> pieces = escapes(in.pieces());
        if (quote.equals("'")) {
            return Optional.of(in.token(CodeToken.Kind.CHARACTER, pieces, "", false))
                    .filter(character -> pieces.size() == 1);
        }
        return Optional.of(in.token(CodeToken.Kind.STRING, block ? JavaTextBlock.stripped(pieces) : pieces, "", block));
    }

    private static boolean skipFirstLine(PieceScanner in) {
        while (" \t\f".indexOf(in.peek(0)) >= 0) {
            in.skip(1);
        }
        int length = in.lineBreak(0);
        in.skip(length);
        return length > 0;
    }

    /**
     * Reads one symbol. A Unicode escape for a line break or the quote acts like the real one, and breaks the string.
     */
    private static void symbol(PieceScanner in, String quote, boolean escaped) {
        boolean secondBackslash =
                escaped && in.pieces().get(in.pieces().size() - 1).kind() == Kind.PLAIN;
        if (secondBackslash || !in.sees("\\u")) {
            in.plain();
            return;
        }
        int digitsAt = 2;
        while (in.peek(digitsAt) == 'u') {
            digitsAt++;
        }
        if (in.digits(digitsAt, HEX, UNICODE_DIGITS) < UNICODE_DIGITS) {
            in.keep(Kind.BAD_ESCAPE, 2);
            return;
        }
        String value = Character.toString(Integer.parseInt(in.text(digitsAt, UNICODE_DIGITS), HEX));
        boolean lineBreak = "\r\n".contains(value);
        if (!quote.equals(BLOCK) && (lineBreak || (value.equals(quote) && !escaped))) {
            in.keep(Kind.BAD_ESCAPE, digitsAt + UNICODE_DIGITS);
        } else {
            in.take(Kind.UNICODE, digitsAt + UNICODE_DIGITS, lineBreak ? "\n" : value);
        }
    }

    private static List<StringPiece> escapes(List<StringPiece> symbols) {
        List<StringPiece> pieces = new ArrayList<>();
        int at = 0;
        while (at < symbols.size()) {
            List<StringPiece> taken = symbols.subList(at, at + length(symbols, at));
            pieces.add(taken.size() == 1 ? taken.get(0) : escape(taken));
            at += taken.size();
        }
        return pieces;
    }

    /** How many symbols the piece at an index takes. An octal escape goes no higher than 377. */
    private static int length(List<StringPiece> symbols, int at) {
        if (!symbols.get(at).value().equals("\\")) {
            return 1;
        }
        int first = octal(symbols.get(at + 1));
        int longest = first < 0 ? 2 : first < OCTAL / 2 ? 4 : 3;
        int length = 2;
        while (length < longest && at + length < symbols.size() && octal(symbols.get(at + length)) >= 0) {
            length++;
        }
        return length;
    }

    private static StringPiece escape(List<StringPiece> symbols) {
        String letter = symbols.get(1).value();
        int index = letter.length() == 1 ? LETTERS.indexOf(letter) : -1;
        Optional<String> value = Optional.empty();
        if (index >= 0 || letter.equals("\n")) {
            value = Optional.of(index < 0 ? "" : VALUES.substring(index, index + 1));
        } else if (octal(symbols.get(1)) >= 0) {
            value = Optional.of(Character.toString(symbols.stream()
                    .skip(1)
                    .mapToInt(JavaStrings::octal)
                    .reduce(0, (sum, next) -> sum * OCTAL + next)));
        }
        return new StringPiece(
                value.isPresent() ? Kind.ESCAPE : Kind.BAD_ESCAPE,
                symbols.get(0).span().through(symbols.get(symbols.size() - 1).span()),
                value.orElse("\\" + letter));
    }

    private static int octal(StringPiece symbol) {
        return PieceScanner.digit(symbol.value().charAt(0), OCTAL);
    }
}
