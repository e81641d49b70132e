package io.regmend.exchange;

import io.regmend.limits.Limit;
import io.regmend.words.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Reads the lines of a text file, whatever its encoding and line ends. Only one line is in memory at a time. */
public final class TextLines {
    private static final Messages WORDS = Messages.of("exchange");

    /** A symbol takes at most four bytes, and a byte-order mark may come first. */
    private static final int MOST_BYTES = 4 * (Limit.TEXT_TO_MATCH.value() + 1);

    private final EncodedLines lines;
    private final CharsetDecoder decoder;
    private final LongConsumer onGuess;
    private long number;
    private boolean guessed;

    /**
     * Detects the encoding from the start of the stream. Without a byte-order mark or a stated encoding, a line that is
     * not UTF-8 is read as Windows-1252. That is decided line by line, since a log may have had several writers.
     *
     * @param stated an encoding that {@link Encoding#isReadable}; stating one also says that the stream is text
     * @param onGuess is given the number of the first line that is read as Windows-1252
     * @throws UnreadableException for binary data
     */
    public TextLines(InputStream in, Optional<Charset> stated, LongConsumer onGuess) throws IOException {
        this.lines = new EncodedLines(in, stated);
        this.decoder = lines.encoding().charset().newDecoder();
        this.onGuess = onGuess;
        if (stated.isEmpty() && lines.looksBinary()) {
            throw new UnreadableException(WORDS.text("file.binary"));
        }
    }

    /** Goes to the next line, if there is one. A line end at the very end of the file does not start another line. */
    public boolean advance() throws IOException {
        boolean found = lines.advance();
        number += found ? 1 : 0;
        return found;
    }

    /** The number of the current line, counted from 1. */
    public long number() {
        return number;
    }

    /**
     * Reads the current line, once, without its line end. The next line can be read even if this one is refused.
     *
     * @throws UnreadableException for bytes that are not valid in the encoding
     * @throws io.regmend.limits.LimitException for a line that is too long to match
     */
    public String read() throws IOException {
        byte[] bytes = lines.bytes(MOST_BYTES).orElseThrow(Limit.TEXT_TO_MATCH::exceeded);
        String text = decode(bytes, decoder).orElseGet(() -> guess(bytes));
        // Skip a byte-order mark on any line, because files that were concatenated keep their marks.
        String line = text.startsWith(Encoding.BYTE_ORDER_MARK) ? text.substring(1) : text;
        Limit.TEXT_TO_MATCH.checkLength(line);
        return line;
    }

    private String guess(byte[] bytes) {
        Optional<String> text = lines.encoding().assumed() ? EncodingGuess.decode(bytes) : Optional.empty();
        if (text.isEmpty()) {
            throw new UnreadableException(WORDS.text("line.encoding", decoder.charset()));
        }
        if (!guessed) {
            guessed = true;
            onGuess.accept(number);
        }
        return text.get();
    }

    public static Optional<String> decode(byte[] bytes, CharsetDecoder strict) {
        try {
            return Optional.of(strict.decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException invalid) {
            return Optional.empty();
        }
    }
}
