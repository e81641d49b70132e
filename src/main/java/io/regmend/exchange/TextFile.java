package io.regmend.exchange;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * A whole file as text, whatever its encoding. Its line ends stay as they are.
 *
 * @param guess a note for the user if the encoding had to be guessed; otherwise empty
 */
public record TextFile(String name, String text, Sentence guess) {
    private static final Messages WORDS = Messages.of("exchange");

    public TextFile(String name, String text) {
        this(name, text, Sentence.EMPTY);
    }

    /**
     * Reads the file that a user has named.
     *
     * @throws UnreadableException for a file that is missing, too large or not text
     */
    public static TextFile read(String name) {
        return decode(bytes(name), name);
    }

    public static TextFile read(InputStream in, String name) {
        return decode(bytes(in, name), name);
    }

    public static byte[] bytes(String name) {
        try (InputStream in = InputFile.open(name)) {
            return bytes(in, name);
        } catch (IOException failed) {
            throw failure(name, failed);
        }
    }

    public static TextFile decode(byte[] bytes, String name) {
        return decode(bytes, name, Optional.empty());
    }

    /** Without a byte-order mark or a stated encoding, a line that is not UTF-8 is read as Windows-1252. */
    public static TextFile decode(byte[] bytes, String name, Optional<Charset> stated) {
        Encoding encoding = encodingOf(bytes, name, stated);
        Optional<String> plain = TextLines.decode(bytes, encoding.charset().newDecoder());
        String text = plain.or(() -> encoding.assumed() ? lineByLine(bytes) : Optional.empty())
                .orElseThrow(() -> new UnreadableException(WORDS.text("file.encoding", name, encoding.charset())));
        return new TextFile(
                name,
                text.startsWith(Encoding.BYTE_ORDER_MARK) ? text.substring(1) : text,
                plain.isPresent() ? Sentence.EMPTY : WORDS.sentence("file.guessed", name));
    }

    /** Refuses a file with several zero bytes near its start, such as a program or an image. */
    public static void checkIsText(byte[] bytes, String name) {
        encodingOf(bytes, name, Optional.empty());
    }

    /** Decodes each line on its own, so that one stray byte does not spoil the accents in all the other lines. */
    private static Optional<String> lineByLine(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
                byte[] line = Arrays.copyOfRange(bytes, start, end);
                Optional<String> decoded = TextLines.decode(line, StandardCharsets.UTF_8.newDecoder())
                        .or(() -> EncodingGuess.decode(line));
                if (decoded.isEmpty()) {
                    return decoded;
                }
                text.append(decoded.get());
                start = end;
            }
        }
        return Optional.of(text.toString());
    }

    public static byte[] bytes(InputStream in, String name) {
        try {
            byte[] bytes = in.readNBytes(Limit.FILE_BYTES.value() + 1);
            Limit.FILE_BYTES.check(bytes.length);
            return bytes;
        } catch (IOException | LimitException failed) {
            throw failure(name, failed);
        }
    }

    private static Encoding encodingOf(byte[] bytes, String name, Optional<Charset> stated) {
        try {
            EncodedLines start = new EncodedLines(new ByteArrayInputStream(bytes), stated);
            if (stated.isEmpty() && start.looksBinary()) {
                throw new UnreadableException(WORDS.text("file.notText", name));
            }
            return start.encoding();
        } catch (IOException failed) {
            throw failure(name, failed);
        }
    }

    private static UnreadableException failure(String name, Exception cause) {
        return new UnreadableException(WORDS.text("file.about", name, String.valueOf(cause.getMessage())));
    }
}
