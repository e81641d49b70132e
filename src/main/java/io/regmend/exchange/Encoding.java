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
 * @param assumed whether it is UTF-8 only because nothing says otherwise
 */
public record Encoding(Charset charset, boolean assumed) {
    public static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final List<Charset> BYTE_ORDERS = List.of(UTF_16LE, UTF_16BE);

    /** Whether line ends can be found before decoding: true of UTF-16, and of all that extends ASCII. */
    public static boolean isReadable(Charset charset) {
        return charset.equals(UTF_16)
                || BYTE_ORDERS.contains(charset)
                || (charset.canEncode() && Arrays.equals("\r\n".getBytes(charset), new byte[] {'\r', '\n'}));
    }

    /** Judges by the first bytes of a file. A byte-order mark counts most, and then what the user has stated. */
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
     * The ASCII symbols that the bytes hold in one byte order, or 0 if they are no text in it. Each has a zero byte,
     * which other encodings never write. A text in another script still has its line ends.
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

    /** Tells UTF-16 from a text in which a stray zero byte stands beside a line end. */
    private static boolean passesForUtf8(byte[] start) {
        CharBuffer text = CharBuffer.allocate(start.length);
        return !UTF_8.newDecoder().decode(ByteBuffer.wrap(start), text, false).isError()
                && text.flip().chars().allMatch(unit -> unit >= ' ' || "\0\t\n\r\033".indexOf(unit) >= 0);
    }
}
