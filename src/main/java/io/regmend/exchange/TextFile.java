package io.regmend.exchange;

import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** A whole file as text, whatever its encoding. Its line ends stay as they are. */
public record TextFile(String name, String text) {
    private static final Messages WORDS = Messages.of("exchange");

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

    /** Without a mark, what is not UTF-8 or UTF-16 is taken for Windows-1252. */
    public static TextFile decode(byte[] bytes, String name) {
        Encoding encoding = encodingOf(bytes, name);
        String text = TextLines.decode(bytes, encoding.charset().newDecoder())
                .or(() -> encoding.assumed()
                        ? TextLines.decode(bytes, TextLines.WINDOWS_1252.newDecoder())
                        : Optional.empty())
                .orElseThrow(() -> new UnreadableException(WORDS.text("file.encoding", name, encoding.charset())));
        return new TextFile(name, text.startsWith(Encoding.BYTE_ORDER_MARK) ? text.substring(1) : text);
    }

    private static byte[] bytes(InputStream in, String name) {
        try {
            byte[] bytes = in.readNBytes(Limit.FILE_BYTES.value() + 1);
            Limit.FILE_BYTES.check(bytes.length);
            return bytes;
        } catch (IOException | LimitException failed) {
            throw failure(name, failed);
        }
    }

    private static Encoding encodingOf(byte[] bytes, String name) {
        try {
            EncodedLines start = new EncodedLines(new ByteArrayInputStream(bytes), Optional.empty());
            if (start.looksBinary()) {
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
