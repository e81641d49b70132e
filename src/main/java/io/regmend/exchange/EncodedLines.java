package io.regmend.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * Splits a stream into lines before decoding them, so that bad bytes spoil only one line. A line ends in LF, CRLF or
 * CR.
 *
 * <p>A line does not have to fit in memory. The reader never waits for input beyond the end of a line, so it works on a
 * pipe or a terminal.
 */
public final class EncodedLines {
    private static final int BUFFER_SIZE = 1 << 16;

    /** At most this many bytes are used to detect the encoding. */
    private static final int SAMPLE_SIZE = 1 << 12;

    private final InputStream in;
    private final byte[] buffer = new byte[BUFFER_SIZE];
    private final Encoding encoding;
    private final boolean bigEndian;
    private final boolean looksBinary;

    /** Bytes in a code unit. */
    private final int unit;

    private int position;
    private int end;
    private boolean inLine;

    /** Whether the last line ended in CR. An LF that follows is skipped later, since waiting for it could block. */
    private boolean afterReturn;

    /** Whether the stream has ended. A terminal signals its end only once, and would block if it were read again. */
    private boolean ended;

    /** Detects the encoding from the bytes that have arrived. Waits only for enough to tell a byte-order mark. */
    public EncodedLines(InputStream in, Optional<Charset> stated) throws IOException {
        this.in = in;
        boolean mayBeMarked = has(2) && buffer[0] == (byte) 0xEF;
        if (mayBeMarked) {
            has(3);
        }
        byte[] sample = Arrays.copyOf(buffer, Math.min(end, SAMPLE_SIZE));
        this.encoding = Encoding.of(sample, stated);
        this.unit = encoding.unit();
        this.bigEndian = encoding.charset().equals(StandardCharsets.UTF_16BE);
        this.looksBinary = new String(sample, encoding.charset())
                        .chars()
                        .filter(c -> c == 0)
                        .count()
                > 1;
    }

    public Encoding encoding() {
        return encoding;
    }

    /**
     * Whether the start has U+0000 more than once, as nearly every binary file does. A text may have one by accident.
     */
    boolean looksBinary() {
        return looksBinary;
    }

    /** Skips the rest of the current line. Returns whether there is another line. */
    public boolean advance() throws IOException {
        while (inLine) {
            int skipped = bytesAhead(BUFFER_SIZE);
            position += skipped;
        }
        if (afterReturn && has(unit) && codeAt(position) == '\n') {
            position += unit;
        }
        afterReturn = false;
        inLine = has(1);
        return inLine;
    }

    /** The current line. Reading throws a {@link java.nio.charset.CharacterCodingException} at a bad byte. */
    public Reader current() throws IOException {
        PushbackReader line = new PushbackReader(
                new InputStreamReader(new LineBytes(), encoding.charset().newDecoder()));
        int first = line.read();
        // Skip a byte-order mark on any line, because files that were concatenated keep their marks.
        if (first >= 0 && first != Encoding.BYTE_ORDER_MARK.charAt(0)) {
            line.unread(first);
        }
        return line;
    }

    /** The bytes of the current line. The result is empty if there are more than {@code most}. */
    Optional<byte[]> bytes(int most) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (inLine) {
            int count = bytesAhead(BUFFER_SIZE);
            if (line.size() + count > most) {
                return Optional.empty();
            }
            line.write(buffer, position, count);
            position += count;
        }
        return Optional.of(line.toByteArray());
    }

    /** How many bytes of the line are in the buffer, up to {@code most}. At the line's end, ends it and returns 0. */
    private int bytesAhead(int most) throws IOException {
        if (!has(unit)) {
            // If the stream ends in half a code unit, pass it on, so that the decoder reports it.
            inLine = position < end;
            return end - position;
        }
        if (isLineEnd(position)) {
            afterReturn = codeAt(position) == '\r';
            position += unit;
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
        int code = codeAt(at);
        return code == '\n' || code == '\r';
    }

    private int codeAt(int at) {
        int first = buffer[at] & 0xFF;
        if (unit == 1) {
            return first;
        }
        int second = buffer[at + 1] & 0xFF;
        return bigEndian ? first << 8 | second : second << 8 | first;
    }

    /** Waits until {@code count} bytes are buffered. Returns false if the stream ends first. */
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

    /**
     * The bytes of the current line, in whole code units. A decoder reads in blocks, so it never needs a single byte.
     */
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
