package io.regmend.ui.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.flavor.textbook.TextbookFlavor;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Span;
import io.regmend.ui.Desk;
import io.regmend.workspace.Document;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class PatternViewModelTest {
    private final Desk desk = Desk.on(Document.WORKED_EXAMPLE);

    @Test
    void opensOnTheFailure() {
        assertThat(desk.marked(Mark.Kind.MISMATCH)).containsExactly("g");
        assertThat(desk.marked(Mark.Kind.TAKEN)).containsExactlyInAnyOrder("[a-z]", "-", "\\d", "\\.", "j", "p");
        assertThat(desk.diagnosis()).isEqualTo("After cat-7. the pattern needs png or jpg, but the text has jpeg.");
        assertThat(desk.status()).isEqualTo("1 of 5 examples fails");
    }

    @Test
    void theMarksFollowTheStep() {
        desk.act(window -> window.steps().goTo(1));

        assertThat(desk.marked(Mark.Kind.TAKEN)).containsExactly("[a-z]");
        assertThat(desk.marked(Mark.Kind.LIVE)).containsExactly("[a-z]", "-", "\\.");
    }

    @Test
    void aSyntaxErrorIsMarkedWhileTheOtherPanesKeepTheirContent() {
        desk.type("ab(c");

        assertThat(desk.marked(Mark.Kind.ERROR)).containsExactly("(");
        assertThat(desk.marked(Mark.Kind.MISMATCH)).isEmpty();
        assertThat(desk.diagnosis()).startsWith("This ( is never closed.");
        assertThat(desk.model().analysis().broken().getValue()).isTrue();
        assertThat(desk.model().steps().caption().getValue()).isEqualTo("symbol 9 of 10");
        assertThat(desk.model().fixes().cards().getValue()).isNotEmpty();
    }

    @Test
    void aPatternPastALimitIsRefusedInWords() {
        desk.type("a".repeat(100_001));

        assertThat(desk.diagnosis()).contains("limit of 100,000 characters");
    }

    @Test
    void aResultForAnEarlierKeystrokeIsNeverShown() {
        desk.model().pattern().type("(");
        desk.threads().work();
        desk.model().pattern().type("(.*)");
        desk.threads().deliver();
        assertThat(desk.model().analysis().broken().getValue()).isFalse();

        desk.threads().settle();
        assertThat(desk.status()).isEqualTo("2 of 5 examples fail");
    }

    @Test
    void matchesBracketsButNotEscapedOnes() {
        desk.type("(a\\)[)])b");
        desk.act(window -> window.pattern().moveCaret(0));

        assertThat(desk.model().pattern().picture().getValue().marks())
                .filteredOn(mark -> mark.kind() == Mark.Kind.BRACKET)
                .extracting(Mark::span)
                .containsExactly(new Span(0, 1), new Span(7, 8));
    }

    @Test
    void aLabelLightsUpWhileItIsPointedAt() {
        desk.act(window -> window.pattern().pointAt(OptionalInt.of(3)));
        assertThat(desk.marked(Mark.Kind.POINTED)).containsExactly("\\d");

        desk.act(window -> window.pattern().pointAway());
        assertThat(desk.marked(Mark.Kind.POINTED)).isEmpty();
    }

    @Test
    void theToolbarChangesHowThePatternIsRead() {
        Desk choice = Desk.on("a+b", "B");
        choice.act(window -> window.toolbar().toggle(Flag.IGNORE_CASE));
        assertThat(choice.status()).isEqualTo("The example fails");

        choice.type("a*b");
        assertThat(choice.status()).isEqualTo("The example passes");

        choice.act(window -> window.toolbar().setFlavor(TextbookFlavor.TEXTBOOK));
        assertThat(choice.status()).isEqualTo("The example fails");
    }
}
