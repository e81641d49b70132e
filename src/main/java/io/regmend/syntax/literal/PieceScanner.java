package io.regmend.syntax.literal;

import io.regmend.syntax.Span;
import io.regmend.syntax.literal.StringPiece.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * Cuts a literal into pieces, and reads the escapes that several languages share. A parameter {@code ahead} is a
 * distance from the cursor.
 */
public final class PieceScanner {
    public static final int OCTAL = 8;
    public static final int HEX = 16;

    private final String code;
    private final int start;
    private final List<StringPiece> pieces = new ArrayList<>();
    private int at;

    public PieceScanner(String code, int start) {
        this.code = code;
        this.start = start;
        this.at = start;
    }

    /**
     * The end of the C-style comment at an offset. Returns the offset itself if there is none, or it is never closed.
     */
    public static int afterSlashComment(String code, int at) {
        if (code.startsWith("/*", at)) {
            int close = code.indexOf("*/", at + 2);
            return close < 0 ? at : close + 2;
        }
        return code.startsWith("//", at) ? lineEnd(code, at) : at;
    }

    public static int lineEnd(String code, int at) {
        int end = code.indexOf('\n', at);
        return end < 0 ? code.length() : end;
    }

    /** The value of an ASCII digit, or -1. */
    public static int digit(int symbol, int radix) {
        return symbol < 0 || symbol > 'z' ? -1 : Character.digit(symbol, radix);
    }

    public List<StringPiece> pieces() {
        return pieces;
    }

    /** The character there, or -1 past the end. */
    public int peek(int ahead) {
        return at + ahead < code.length() ? code.charAt(at + ahead) : -1;
    }

    public String text(int ahead, int length) {
        return code.substring(at + ahead, at + ahead + length);
    }

    public boolean sees(String text) {
        return code.startsWith(text, at);
    }

    /** The length of the line break there, or 0. */
    public int lineBreak(int ahead) {
        return code.startsWith("\r\n", at + ahead) ? 2 : peek(ahead) == '\n' || peek(ahead) == '\r' ? 1 : 0;
    }

    /** Whether an open literal is cut off here, by the end of the code or by a line break that it may not span. */
    public boolean isCutOff(boolean spansLines) {
        return peek(0) < 0 || (!spansLines && lineBreak(0) > 0);
    }

    /** How many digits follow there, up to {@code most}. */
    public int digits(int ahead, int radix, int most) {
        int count = 0;
        while (count < most && digit(peek(ahead + count), radix) >= 0) {
            count++;
        }
        return count;
    }

    public void skip(int length) {
        at += length;
    }

    public void take(Kind kind, int length, String value) {
        pieces.add(new StringPiece(kind, new Span(at, at + length), value));
        at += length;
    }

    /** Takes characters that stand for themselves, or that the language refuses. */
    public void keep(Kind kind, int length) {
        int available = Math.min(length, code.length() - at);
        take(kind, available, text(0, available));
    }

    /** Takes one symbol. Every language reads CR LF as a line feed. */
    public void plain() {
        if (lineBreak(0) > 0) {
            take(Kind.PLAIN, lineBreak(0), "\n");
        } else if (peek(0) >= 0) {
            keep(Kind.PLAIN, Character.charCount(code.codePointAt(at)));
        }
    }

    /**
     * Takes a backslash with a line break or with one of {@code letters}. The letter's value is at the same index of
     * {@code values}.
     */
    public boolean simpleEscape(String letters, String values) {
        int index = letters.indexOf(peek(1));
        if (lineBreak(1) > 0) {
            take(Kind.ESCAPE, 1 + lineBreak(1), "");
            return true;
        }
        if (index >= 0) {
            take(Kind.ESCAPE, 2, values.substring(index, index + 1));
        }
        return index >= 0;
    }

    /** Takes a backslash, a letter and exactly {@code count} hexadecimal digits. */
    public void hexEscape(int count) {
        if (digits(2, HEX, count) == count && Long.parseLong(text(2, count), HEX) <= Character.MAX_CODE_POINT) {
            take(Kind.ESCAPE, 2 + count, Character.toString(Integer.parseInt(text(2, count), HEX)));
        } else {
            keep(Kind.BAD_ESCAPE, 2);
        }
    }

    /**
     * Takes a backslash and up to {@code most} octal digits. Only the bits of {@code mask} are kept from the number.
     */
    public void octalEscape(int most, int mask) {
        int count = digits(1, OCTAL, most);
        take(Kind.ESCAPE, 1 + count, Character.toString(Integer.parseInt(text(1, count), OCTAL) & mask));
    }

    /** The length from the cursor through the matching closing brace. Braces inside strings do not count. */
    public OptionalInt braced(int ahead) {
        int depth = 0;
        int quote = -1;
        for (int next = ahead; peek(next) >= 0; next++) {
            int symbol = peek(next);
            if (quote >= 0) {
                quote = symbol == quote ? -1 : quote;
                next += symbol == '\\' ? 1 : 0;
            } else if ("\"'`".indexOf(symbol) >= 0) {
                quote = symbol;
            } else if (symbol == '{') {
                depth++;
            } else if (symbol == '}' && --depth == 0) {
                return OptionalInt.of(next + 1);
            }
        }
        return OptionalInt.empty();
    }

    /** Makes a token of everything that was read. */
    public CodeToken token(CodeToken.Kind kind, List<StringPiece> content, String flags, boolean telling) {
        return new CodeToken(
                kind, new Span(start, at), code.substring(start, at), List.copyOf(content), flags, telling);
    }
}
