package io.regmend.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.repair.Setting;
import io.regmend.syntax.Dialect;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleTableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            UTF-8        | text,expected↵"é,1",match↵b,no match↵
            UTF-8        | ﹏Expected;Note;TEXT⇤↵Yes;;é,1⇤↵;;⇤↵No;x;b
            UTF-16LE     | ﹏text⇥should match⇤é,1⇥TRUE⇤b⇥FALSE⇤
            UTF-16BE     | Examples↵↵ Input ; Label ↵é,1;+↵b;-
            windows-1252 | sep=;↵text;expected↵é,1;1↵b;0
            UTF-8        | Should match,Should not match↵"é,1",↵,b
            UTF-8        | é,1;yes↵b;no
            """)
    void readsATableAsPeopleSaveIt(String encoding, String content) throws IOException {
        String text =
                content.replace('↵', '\n').replace('⇤', '\r').replace('⇥', '\t').replace('﹏', '\uFEFF');

        assertThat(ExampleTable.read(TextFile.decode(text.getBytes(encoding), "a.CSV")))
                .isEqualTo(new ExampleTable(List.of("é,1"), List.of("b"), List.of()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a,b↵c,d|has several columns",
                "text,input↵a,b|both \"text\" and \"input\"",
                "text,expected↵↵a,maybe|row 3 expects maybe",
                "text↵a↵\"b|row 3 is never closed"
            })
    void saysWhatIsUnclear(String content, String message) {
        assertThatThrownBy(() -> ExampleTable.read(new TextFile("a.csv", content.replace('↵', '\n'))))
                .hasMessageContaining(message);
    }

    @Test
    void whatIsExportedComesBackAndNoCellIsAFormula() {
        List<String> texts = List.of("=1+1", "'=x", "-5", "@a", "", " a ", "a\r\nb", "\"", "'tis", "\tx", "text");
        Matcher matcher = new Setting(Dialect.JAVA, Mode.WHOLE_TEXT).matcher("a", Budget.unlimited());
        String csv = ExampleTable.write(matcher, texts, List.of("+"));

        assertThat(csv).contains("'=1+1", "'-5", "'@a", "'+").doesNotContain("\n=", "\n\"=");
        assertThat(ExampleTable.read(TextFile.decode(csv.getBytes(StandardCharsets.UTF_8), "a.csv")))
                .isEqualTo(new ExampleTable(texts, List.of("+"), List.of()));
    }

    @Test
    void aStrayByteSpoilsNoOtherLineAndIsReported() {
        TextFile file = TextFile.decode(new byte[] {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xEB}, "a.txt");

        assertThat(file.text()).isEqualTo("é\në");
        assertThat(file.guess().text()).contains("Windows-1252");
    }
}
