package io.regmend.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/**
 * Splits a stream into lines before decoding them, so that bad bytes spoil one line only. No line is held in memory,
 * and nothing past a line's end is waited for. CR and LF each end a line, so CRLF adds an empty one.
 */
final class Lines {
    private static final int BYTE_ORDER_MARK = 0xFEFF;
    private static final int BUFFER_SIZE = 1 << 16;

    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private final Charset charset;

    /** Bytes in a code unit. */
    private final int unit;

    private int position;
    private int end;
    private boolean inLine;

    /** A terminal signals its end once only, and would wait if it were read again. */
    private boolean ended;

    Lines(InputStream in) throws IOException {
        this.in = in;
        this.charset = has(2) ? charsetOf(buffer[0] & 0xFF, buffer[1] & 0xFF) : StandardCharsets.UTF_8;
        this.unit = charset.equals(StandardCharsets.UTF_8) ? 1 : 2;
    }

    Charset charset() {
        return charset;
    }

    /** Skips what is left of the current line, and tells whether another follows. */
    boolean advance() throws IOException {
        while (inLine) {
            int skipped = bytesAhead(BUFFER_SIZE);
            position += skipped;
        }
        inLine = has(1);
        return inLine;
    }

    /** The current line. Reading throws a {@link java.nio.charset.CharacterCodingException} at a bad byte. */
    Reader current() throws IOException {
        PushbackReader line = new PushbackReader(new InputStreamReader(new LineBytes(), charset.newDecoder()));
        int first = line.read();
        // Not only on the first line: files that are joined keep their marks.
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            line.unread(first);
        }
        return line;
    }

    /** JSON starts with an ASCII character, so even without a mark a zero byte gives UTF-16 away. */
    private static Charset charsetOf(int first, int second) {
        if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        boolean littleEndian = (first == 0xFF && second == 0xFE) || (first != 0 && second == 0);
        return littleEndian ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }

    /** How many bytes of the line are ready in the buffer, up to {@code most}. At its end, 0, and the line is over. */
    private int bytesAhead(int most) throws IOException {
        if (!has(unit) || isLineEnd(position)) {
            position = Math.min(position + unit, end);
            inLine = false;
            return 0;
        }
        int stop = position + Math.min(most, end - position);
        int at = position;
        while (at + unit <= stop && !isLineEnd(at)) {
            at += unit;
        }
        return at - position;
    }

    private boolean isLineEnd(int at) {
        int code = buffer[at];
        if (unit == 2) {
            code = charset.equals(StandardCharsets.UTF_16BE) ? code << 8 | buffer[at + 1] : buffer[at + 1] << 8 | code;
        }
        return code == '\n' || code == '\r';
    }

    /** Waits until so many bytes are buffered, or the stream ends. */
    private boolean has(int count) throws IOException {
        while (end - position < count && !ended) {
            System.arraycopy(buffer, position, buffer, 0, end - position);
            end -= position;
            position = 0;
            int read = in.read(buffer, end, buffer.length - end);
            ended = read < 0;
            end += Math.max(read, 0);
        }
        return end - position >= count;
    }

    /** Hands out whole code units, which suits a decoder: it reads in blocks. */
    private final class LineBytes extends InputStream {
        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = inLine ? bytesAhead(length) : 0;
            System.arraycopy(buffer, position, into, offset, count);
            position += count;
            return inLine ? count : -1;
        }

        @Override
        public int read() {
            throw new UnsupportedOperationException("a single byte may be half a code unit");
        }
    }
}
