package io.regmend.exchange;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The guess for a line that is not UTF-8 and names no other encoding. */
final class EncodingGuess {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private EncodingGuess() {}

    /**
     * Windows-1252. If the line has more letters in UTF-8 than stray bytes, only those bytes are read so: a few such
     * letters can be chance, but many cannot.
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
