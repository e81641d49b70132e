package io.regmend.cli.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsolesTest {
    private static final String TEXT = "é₁ε✗😀";

    @ParameterizedTest
    @CsvSource(textBlock = """
            Windows 11, sun.stdout.encoding, cp850,   false, IBM850,       é1<03B5>x<1F600>
            Windows 11, stdout.encoding,     cp437,   false, IBM437,       é1εx<1F600>
            Windows 11, stdout.encoding,     Cp1252,  true,  windows-1252, é1<03B5>x<1F600>
            Windows 11, stdout.encoding,     Cp1252,  false, UTF-8,        é₁ε✗😀
            Windows 11, sun.stderr.encoding, cp850,   false, UTF-8,        é₁ε✗😀
            Windows 11, sun.stdout.encoding, cp65001, true,  UTF-8,        é₁ε✗😀
            Linux,      sun.stdout.encoding, ascii,   true,  UTF-8,        é₁ε✗😀
            """)
    void aConsoleGetsItsCodePageAndAllElseUtf8(
            String name, String property, String page, boolean interactive, String encoding, String shown)
            throws IOException {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", name, "native.encoding", "Cp1252", property, page));
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        OutputStream out = new Consoles(system, interactive).out(written);
        for (byte oneByte : TEXT.getBytes(StandardCharsets.UTF_8)) {
            out.write(oneByte);
        }
        assertThat(written.toString(encoding)).isEqualTo(shown);
    }
}
