package io.regmend.ui.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.TextEdit;
import io.regmend.ui.Desk;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.LinePicture;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.UnenteredExamples;
import io.regmend.workspace.Document;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExamplesViewModelTest {
    private static final ExampleSlot FIRST = new ExampleSlot(Side.ACCEPT, 0);

    private final Desk desk = Desk.on(Document.WORKED_EXAMPLE);
    private final ExamplesViewModel examples = desk.model().examples();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abc; abc;                            abc
            abc; axc;                            a<x>c
            abc; ab;                             ab<⋯>
            ab;  'ab ';                          ab<␣>
            a;   '';                             (empty text)
            a*;  aaaaaaaaaaaaaaaaaaaaaaaaaaaaaab; …aaaaaaaaa<b>
            """)
    void aRowMarksTheFailureAndKeepsItInView(String pattern, String text, String expected) {
        LinePicture row =
                Desk.on(pattern, text).model().examples().row(FIRST, 12).line();

        List<TextEdit> brackets = row.highlights().stream()
                .filter(mark -> mark.kind() == Highlight.Kind.FAULT)
                .map(mark -> new TextEdit(mark.span(), "<" + mark.span().of(row.text()) + ">"))
                .toList();
        assertThat(TextEdit.apply(row.text(), brackets)).isEqualTo(expected);
    }

    @Test
    void aPasteAddsEachLineAndGoesToTheFirstFailure() {
        Desk digits = Desk.on("\\d+", "1");
        digits.act(window -> window.examples().addLines(Side.ACCEPT, "22\r\n\r\n3 \r\n4x\r\n"));

        assertThat(digits.document().accept()).containsExactly("1", "22", "3 ", "4x");
        assertThat(digits.model().examples().selected().getValue()).contains(new ExampleSlot(Side.ACCEPT, 2));
        assertThat(digits.model().examples().tally(Side.ACCEPT).getValue()).isEqualTo("2 of 4");
    }

    @Test
    void aPastePastTheLimitIsRefusedWhole() {
        desk.act(window -> examples.addLines(Side.REJECT, "x\n".repeat(100_000)));

        assertThat(desk.document()).isEqualTo(Document.WORKED_EXAMPLE);
        assertThat(examples.refusal().getValue()).contains("limit of 100,000");
    }

    @Test
    void movingTheFailingExampleAcrossMakesAllPass() {
        desk.act(window -> examples.moveSelected());

        assertThat(desk.document().reject()).endsWith("cat-7.jpeg");
        assertThat(examples.selected().getValue()).contains(new ExampleSlot(Side.REJECT, 2));
        assertThat(desk.status()).isEqualTo("All 5 examples pass");
    }

    @Test
    void deletingAnotherExampleKeepsTheSelectionAndCanBeUndone() {
        desk.act(window -> examples.delete(FIRST));
        assertThat(examples.selected().getValue().orElseThrow().textIn(desk.document()))
                .isEqualTo("cat-7.jpeg");

        desk.act(window -> window.toolbar().undo());
        assertThat(desk.document()).isEqualTo(Document.WORKED_EXAMPLE);
    }

    @Test
    void deletingTheLastExampleEmptiesTheOtherPanes() {
        Desk single = Desk.on("a", "b");
        single.act(window -> window.examples().deleteSelected());

        assertThat(single.diagnosis()).startsWith("Add an example");
        assertThat(single.model().steps().hasTrace().getValue()).isFalse();
        assertThat(single.model().fixes().cards().getValue()).isEmpty();
    }

    @Test
    void verdictsStayWithTheirTextsWhileThePatternIsBroken() {
        desk.type("(");
        desk.act(window -> examples.delete(FIRST));
        examples.reword(new UnenteredExamples.Rewording(FIRST, FIRST.textIn(desk.document()), "new"));
        desk.act(window -> examples.finishRewording());

        assertThat(examples.row(FIRST, 20).outcome()).isEqualTo(Outcome.UNKNOWN);
        assertThat(examples.row(new ExampleSlot(Side.ACCEPT, 1), 20).outcome()).isEqualTo(Outcome.FAILS);
    }

    @Test
    void theSelectionRunsThroughBothListsAndRoundTheFailures() {
        desk.act(window -> examples.selectBy(1));
        assertThat(examples.selected().getValue()).contains(new ExampleSlot(Side.REJECT, 0));

        desk.act(window -> examples.selectNextFailing());
        assertThat(examples.selected().getValue()).contains(new ExampleSlot(Side.ACCEPT, 2));
    }
}
