package io.regmend.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLinesTest {
    private static final String REFUSED = "(refused)";

    private final List<Long> guesses = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileReadsLikeACleanOneHoweverItWasSaved(String encoding) throws IOException {
        // In UTF-16, 上 and 不 hold the bytes of LF and CR, and 一 a zero byte.
        for (List<String> lines : List.of(List.of("café", "", " 😀 "), List.of("一上不下日本語", "Привет", "語"))) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                    for (String last : List.of("", lineEnd)) {
                        String file = mark + String.join(lineEnd, lines) + last;

                        assertThat(read(file.getBytes(Charset.forName(encoding))))
                                .isEqualTo(lines);
                    }
                }
            }
        }
        assertThat(guesses).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void bytesMayComeOneAtATime(String encoding) throws IOException {
        InputStream trickle = new ByteArrayInputStream("\uFEFFé\r\n\r\n😀\r\n".getBytes(Charset.forName(encoding))) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, 1);
            }
        };

        assertThat(read(trickle, Optional.empty())).containsExactly("é", "", "😀");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab\0c\ndef", "abcd\0\ndefg", "abcd\n\0defg"})
    void aStrayZeroByteIsPartOfItsLine(String file) throws IOException {
        assertThat(read(file.getBytes(UTF_8))).isEqualTo(file.lines().toList());
    }

    @Test
    void anEmptyFileHasNoLines() throws IOException {
        assertThat(read(new byte[0])).isEmpty();
    }

    @Test
    void windows1252IsGuessedByTheLineAndAnnouncedOnce() throws IOException {
        assertThat(read(hex("c3a9 0a 80 0a e9 0a 81 0a c3a9"))).containsExactly("é", "€", "é", REFUSED, "é");
        assertThat(guesses).containsExactly(2L);
    }

    @Test
    void nothingIsGuessedAgainstAMarkOrAStatedEncoding() throws IOException {
        assertThat(read(hex("efbbbf e9 0a 61"))).containsExactly(REFUSED, "a");
        assertThat(read(hex("e9 0a 61"), UTF_8)).containsExactly(REFUSED, "a");
        assertThat(read(hex("c3a9"), ISO_8859_1)).containsExactly("Ã©");
        assertThat(read(hex("efbbbf c3a9"), ISO_8859_1)).containsExactly("é");
        assertThat(read("ab".getBytes(UTF_16BE), UTF_16)).containsExactly("ab");
        assertThat(guesses).isEmpty();
    }

    @Test
    void halfACodeUnitAtTheEndSpoilsItsLine() throws IOException {
        assertThat(read(hex("fffe 6100 0a00 6200 63"))).containsExactly("a", REFUSED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"89504e47 0d0a1a0a 0000000d 49484452", "1f8b0800 00000000 0003", "fffe0000 61000000"})
    void binaryDataIsRefusedUnlessAnEncodingIsStated(String bytes) throws IOException {
        assertThatThrownBy(() -> read(hex(bytes))).hasMessageContaining("not text");
        assertThat(String.join("", read(hex(bytes), ISO_8859_1))).contains("\0");
    }

    private List<String> read(byte[] file) throws IOException {
        return read(new ByteArrayInputStream(file), Optional.empty());
    }

    private List<String> read(byte[] file, Charset stated) throws IOException {
        return read(new ByteArrayInputStream(file), Optional.of(stated));
    }

    private List<String> read(InputStream in, Optional<Charset> stated) throws IOException {
        TextLines lines = new TextLines(in, stated, guesses::add);
        List<String> all = new ArrayList<>();
        while (lines.advance()) {
            try {
                all.add(lines.read());
            } catch (UnreadableException invalid) {
                all.add(REFUSED);
            }
        }
        return all;
    }

    private static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replace(" ", ""));
    }
}
