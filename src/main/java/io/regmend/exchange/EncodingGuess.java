package io.regmend.exchange;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Guesses how to decode a line that is not UTF-8, when no other encoding is named. */
final class EncodingGuess {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private EncodingGuess() {}

    /**
     * Decodes a line as Windows-1252, unless it is mostly UTF-8.
     *
     * <p>A few bytes may form UTF-8 letters by chance, but not many. So if such letters outnumber the stray bytes, they
     * are kept, and only the stray bytes are read as Windows-1252.
     */
    static Optional<String> decode(byte[] line) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(line);
        CharBuffer mixed = CharBuffer.allocate(line.length);
        int strays = 0;
        while (utf8.decode(bytes, mixed, true).isError()) {
            mixed.put(new String(new byte[] {bytes.get()}, WINDOWS_1252));
            strays++;
        }
        String text = mixed.flip().toString();
        long letters = text.codePoints().filter(symbol -> symbol >= 0x80).count() - strays;
        return letters > strays && text.indexOf('\uFFFD') < 0
                ? Optional.of(text)
                : TextLines.decode(line, WINDOWS_1252.newDecoder());
    }
}
