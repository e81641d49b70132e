package io.regmend.ui.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Limit;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.Side;
import io.regmend.ui.pattern.Mark;
import io.regmend.workspace.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextViewModelTest {
    private final Desk desk = Desk.onText(Dialects.JAVA, "(\\w+)=(\\d+)", "a=1 b=x\nc=22\n");
    private final TextViewModel text = desk.model().text();

    @Test
    void everyMatchAndGroupIsMarkedAndAClickStepsOne() {
        assertThat(desk.highlighted(Highlight.Kind.MATCH)).containsExactly("a=1", "c=22");
        assertThat(desk.highlighted(Highlight.Kind.GROUP)).containsExactly("a", "1", "c", "22");

        desk.act(window -> text.click(9));
        assertThat(desk.diagnosis()).isEqualTo("Match 2, on line 2: c=22");
        assertThat(desk.model().steps().line(40, desk.model().pointer()).marked(Highlight.Kind.TAKEN))
                .containsExactly("c=22");

        desk.act(window -> window.jumps().matchBy(1));
        assertThat(desk.highlighted(Highlight.Kind.CURRENT)).containsExactly("a=1");
    }

    @Test
    void theOldMatchesMoveWithAnEditUntilTheNewOnesCome() {
        text.edit(new TextEdit(new Span(6, 7), "345"));
        assertThat(desk.highlighted(Highlight.Kind.MATCH)).containsExactly("a=1", "c=22");
        desk.threads().settle();
        assertThat(desk.highlighted(Highlight.Kind.MATCH)).containsExactly("a=1", "b=345", "c=22");
    }

    @Test
    void theQuestionStaysOpenWhileThePatternIsMended() {
        text.marks().setTextSelection(() -> Span.at(5));
        desk.act(window -> text.askWhyNot());
        assertThat(desk.highlighted(Highlight.Kind.FAULT)).containsExactly("x");
        assertThat(desk.marked(Mark.Kind.MISMATCH)).containsExactly("\\d");

        desk.type("(\\w+)=(\\w+)");
        assertThat(desk.diagnosis()).isEqualTo("There is a match here: match 2 is b=x");
    }

    @Test
    void linesAreSentToOneListOnly() {
        text.marks().setTextSelection(() -> new Span(2, 9));
        desk.act(window -> text.sendLines(Side.ACCEPT));
        text.marks().setTextSelection(() -> Span.at(12));
        desk.act(window -> text.sendLines(Side.REJECT));
        assertThat(desk.document().accept()).containsExactly("a=1 b=x");
        assertThat(desk.document().reject()).containsExactly("c=22");
    }

    @Test
    void editsOfTheTextAndOfThePatternUndoInOneOrder() {
        Document first = desk.document();
        desk.act(window -> text.edit(TextEdit.insert(0, "pasted ")));
        desk.type("x");
        desk.act(window -> text.edit(TextEdit.delete(new Span(0, 9))));
        Document last = desk.document();

        IntStream.range(0, 3)
                .forEach(step -> desk.act(window -> window.toolbar().undo()));
        assertThat(desk.document()).isEqualTo(first);
        IntStream.range(0, 3)
                .forEach(step -> desk.act(window -> window.toolbar().redo()));
        assertThat(desk.document()).isEqualTo(last);
    }

    @Test
    void aFileInAnotherEncodingKeepsItsLineEnds(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.log"), "\uFEFFé=1\r\nb=2\r\n".getBytes(StandardCharsets.UTF_16LE));
        desk.act(window -> text.open(file));
        assertThat(desk.document().text()).isEqualTo("é=1\r\nb=2\r\n");
    }

    @Test
    void aSearchThatStopsShowsWhatItFoundAndSaysSo() {
        Desk many = Desk.onText(Dialects.JAVA, "a", "a\n".repeat(Limit.MATCHES.value() + 1));
        assertThat(many.status()).isEqualTo("1,000,000 matches before the search stopped");
        assertThat(many.model().text().stop().getValue().text())
                .startsWith("The search stopped, so there may be more matches after line 1,000,000.");
    }

    @Test
    void aMatchThatReachesPastTheEndOfTheTapeIsDrawn() {
        Desk line = Desk.onText(Dialects.JAVA, "abcdefg", "abcdefg".repeat(200));
        assertThat(line.model().steps().line(40, line.model().pointer()).marked(Highlight.Kind.TAKEN))
                .containsExactly("abcdefg");
    }
}
