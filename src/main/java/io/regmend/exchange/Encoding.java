package io.regmend.exchange;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How the bytes of a file stand for symbols.
 *
 * @param assumed true if UTF-8 was chosen only because nothing says otherwise
 */
public record Encoding(Charset charset, boolean assumed) {
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final List<Charset> BYTE_ORDERS = List.of(UTF_16LE, UTF_16BE);

    /** Whether line ends can be found before decoding. That works for UTF-16, and for any extension of ASCII. */
    public static boolean isReadable(Charset charset) {
        return charset.equals(UTF_16)
                || BYTE_ORDERS.contains(charset)
                || (charset.canEncode() && Arrays.equals("\r\n".getBytes(charset), new byte[] {'\r', '\n'}));
    }

    /** Detects the encoding from a file's first bytes. A byte-order mark overrules what the user has stated. */
    static Encoding of(byte[] start, Optional<Charset> stated) {
        for (Charset marked : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            if (new String(start, marked).startsWith(BYTE_ORDER_MARK)) {
                return new Encoding(marked, false);
            }
        }
        long little = evidence(start, UTF_16LE);
        long big = evidence(start, UTF_16BE);
        Charset likelierOrder = big > little ? UTF_16BE : UTF_16LE;
        if (stated.isPresent()) {
            return new Encoding(stated.get().equals(UTF_16) ? likelierOrder : stated.get(), false);
        }
        return little + big > 0 ? new Encoding(likelierOrder, false) : new Encoding(UTF_8, true);
    }

    /** Bytes in a code unit. */
    int unit() {
        return BYTE_ORDERS.contains(charset) ? 2 : 1;
    }

    /**
     * Counts the ASCII symbols that the bytes give in one byte order of UTF-16. Returns 0 if they do not look like text
     * in that order.
     *
     * <p>In UTF-16 each ASCII symbol has a zero byte, which other encodings do not write. Even a text in another script
     * has some of them, in its line ends.
     */
    private static long evidence(byte[] start, Charset order) {
        CharBuffer text = CharBuffer.allocate(start.length);
        if (order.newDecoder().decode(ByteBuffer.wrap(start), text, false).isError()) {
            return 0;
        }
        String symbols = text.flip().toString();
        long ascii = symbols.chars().filter(unit -> unit < 0x80).count();
        boolean hasLines = symbols.contains("\n") || symbols.contains("\r");
        boolean likely = 2 * ascii >= symbols.length() || (hasLines && !passesForUtf8(start));
        return likely && symbols.indexOf(0) < 0 ? ascii : 0;
    }

    /** Whether the bytes make sense as UTF-8. A stray zero byte beside a line end can make UTF-8 look like UTF-16. */
    private static boolean passesForUtf8(byte[] start) {
        CharBuffer text = CharBuffer.allocate(start.length);
        return !UTF_8.newDecoder().decode(ByteBuffer.wrap(start), text, false).isError()
                && text.flip().chars().allMatch(unit -> unit >= ' ' || "\0\t\n\r\033".indexOf(unit) >= 0);
    }
}
