package io.regmend.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.claim.Claim;
import io.regmend.claim.Claims;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.testing.Dialects;
import io.regmend.testing.Samples;
import io.regmend.testing.Seeded;
import io.regmend.testing.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentFormatTest {
    private static final Path SAMPLE = Samples.file("document-1.regmend");
    private static final Document IN_SAMPLE = new Document(
            "caf[eé]\\s\\d+",
            Dialects.JAVA.withFlags("iu"),
            Mode.SEARCH,
            List.of("CAFÉ 12", "a cafe\n7 😀"),
            List.of(""));

    @Test
    void version1OpensWholeAndIsWhatIsWritten() {
        assertThat(DocumentFile.open(SAMPLE).document()).isEqualTo(IN_SAMPLE);
        assertThat(SAMPLE).hasBinaryContent(DocumentFormat.write(IN_SAMPLE));
    }

    @Test
    void version2HasTheTextAndTheReplacement() {
        Document document = IN_SAMPLE.withText("Café 1\r\ntea 2\n").withReplacement("<$0>");
        Path sample = Samples.file("document-2.regmend");
        assertThat(DocumentFile.open(sample).document()).isEqualTo(document);
        assertThat(sample).hasBinaryContent(DocumentFormat.write(document));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
    void itOpensAsAnEditorMaySaveIt(String encoding) throws IOException {
        byte[] bytes = ("\uFEFF" + Files.readString(SAMPLE).replace("\n", "\r\n")).getBytes(encoding);

        assertThat(read(bytes)).isEqualTo(IN_SAMPLE);
    }

    @Test
    void anyTextComesBack() {
        Random random = Seeded.random();
        for (int i = 0; i < Seeded.cases(200); i++) {
            String text = Texts.random(random, 8, "\"\\\0\r\n\u2028é😀\uD83Dx\uDC00\uFEFF");
            Document document = new Document(
                    text,
                    Dialects.TEXTBOOK.withAlphabet(text),
                    Mode.WHOLE_TEXT,
                    List.of(text),
                    List.of(),
                    text,
                    text,
                    Claims.NONE,
                    Optional.empty());

            assertThat(read(DocumentFormat.write(document))).isEqualTo(document);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1     | "version": 9     | is from a later version of Regmend
            "version": 1     | "version": "one" | the field version is wrong
            regmend-document | other            | is not a Regmend document
            "java"           | "perl"           | It must be one of: java21, java, javascript, python, pcre, go, textbook
            "iu"             | "q"              | There is no flag q
            "pattern"        | "patern"         | the field pattern is wrong. It is missing.
            "CAFÉ 12"        | 12               | It must be a list of texts
            "mode"           | mode             | line 7, column 3
            """)
    void aFaultIsNamed(String old, String faulty, String message) throws IOException {
        byte[] bytes = Files.readString(SAMPLE).replace(old, faulty).getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(UnreadableException.class)
                .hasMessageContaining(message);
    }

    private static Document read(byte[] bytes) {
        return DocumentFormat.read(TextFile.decode(bytes, "a.regmend"));
    }

    @Test
    void theSampleOfVersion3HasMarks() throws IOException {
        Path sample = Samples.file("document-3.regmend");
        Document document = DocumentFile.open(sample).document();

        assertThat(document.claims())
                .isEqualTo(new Claims(
                        List.of(Claim.group(1, new Span(4, 6)), Claim.noMatch(new Span(0, 2))),
                        Map.of("a v7", List.of(Claim.match(new Span(2, 4))))));
        assertThat(sample).hasBinaryContent(DocumentFormat.write(document));
        assertThatThrownBy(() -> read(Files.readString(sample)
                        .replace("\"end\": 5", "\"end\": 50")
                        .getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("marks[1].end");
    }
}
