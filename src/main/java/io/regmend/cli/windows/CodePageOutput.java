package io.regmend.cli.windows;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Converts UTF-8 to a Windows code page. A symbol that the page lacks is written as its code, such as {@code <03B5>}.
 * The usual question mark would look like a quantifier.
 */
final class CodePageOutput extends FilterOutputStream {
    /** Regmend's own signs. Below is an ASCII look-alike for each, so that columns stay aligned. */
    private static final String SIGNS = "₀₁₂₃₄₅₆₇₈₉✗✓→│·‹›×\u0338";

    private static final String LOOK_ALIKES = "0123456789xv>|-<>x/";

    private final CharsetEncoder page;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a symbol whose other bytes are still to come. */
    private ByteBuffer pending = ByteBuffer.allocate(0);

    CodePageOutput(OutputStream out, Charset page) {
        super(out);
        this.page = page.newEncoder();
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        pending = ByteBuffer.allocate(pending.remaining() + length)
                .put(pending)
                .put(bytes, offset, length)
                .flip();
        CharBuffer symbols = CharBuffer.allocate(pending.remaining());
        utf8.decode(pending, symbols, false);
        String shown = symbols.flip().codePoints().mapToObj(this::shown).collect(Collectors.joining());
        out.write(shown.getBytes(page.charset()));
    }

    private String shown(int symbol) {
        String text = Character.toString(symbol);
        if (page.canEncode(text)) {
            return text;
        }
        int sign = SIGNS.indexOf(symbol);
        if (sign >= 0) {
            return LOOK_ALIKES.substring(sign, sign + 1);
        }
        return symbol == '…' ? "..." : String.format(Locale.ROOT, "<%04X>", symbol);
    }
}
