package io.regmend.ui.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Mode;
import io.regmend.ui.Desk;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsViewModelTest {
    private final Desk desk = Desk.on(Document.WORKED_EXAMPLE);
    private final StepsViewModel steps = desk.model().steps();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            a+b; aab;   a1 a1 b2
            abc; axc;   a1 x! c
            abc; ab;    a1 b2 end!
            ab;  abcd;  a1 b2 c! d
            a;   '';    end!
            .\\t; '😀\t'; 😀1 ⇥2
            """)
    void theTapeShowsWhichLabelTookEachSymbol(String pattern, String text, String expected) {
        assertThat(tape(Desk.on(pattern, text).model().steps())).isEqualTo(expected);
    }

    @Test
    void aSearchStartsPartWayAlongTheTape() {
        Desk search = Desk.on("bc", "abcd");
        search.act(window -> window.toolbar().setMode(Mode.SEARCH));

        assertThat(tape(search.model().steps())).isEqualTo("a b1 c2 d");
        assertThat(search.model().steps().caption().getValue()).isEqualTo("symbol 3 of 4");
    }

    @Test
    void steppingBackUnreadsSymbolsAndStopsAtTheStart() {
        steps.back();
        steps.back();
        assertThat(tape(steps)).isEqualTo("c1 a1 t1 -2 73 .4 j8 p e g");

        steps.first();
        steps.back();
        assertThat(steps.step()).isZero();
    }

    @Test
    void rowsShowSoundAndThenFaultyDerivatives() {
        StepRow afterJ = steps.row(7).orElseThrow();
        assertThat(afterJ.derivatives()).extracting(Sentence::text).containsExactly("pg");
        assertThat(afterJ.note().text()).isEqualTo("1 path ended at label 5");
        assertThat(steps.row(6).orElseThrow().expects().text()).isEqualTo("p or j");

        StepRow failure = steps.row(9).orElseThrow();
        assertThat(failure.derivatives()).extracting(Sentence::text).containsExactly("(e | g)");
        assertThat(failure.failed()).isTrue();
    }

    @Test
    void playStartsOverAndStopsAtTheEnd() {
        steps.togglePlay();
        assertThat(steps.step()).isZero();

        IntStream.range(0, 8).forEach(beat -> steps.tick());
        assertThat(steps.playing().getValue()).isTrue();
        steps.tick();
        assertThat(steps.playing().getValue()).isFalse();
        assertThat(steps.step()).isEqualTo(9);
    }

    @Test
    void selectingAnExampleAgainReturnsToItsFailure() {
        steps.first();
        desk.act(window -> window.examples().select(new ExampleSlot(Side.ACCEPT, 2)));

        assertThat(steps.step()).isEqualTo(9);
    }

    @Test
    void rowsFarAwayAreWrittenInTheBackground() {
        Desk longText = Desk.on("(ab)*", "ab".repeat(5_000));
        StepsViewModel far = longText.model().steps();
        assertThat(far.row(1_001)).isEmpty();

        longText.threads().settle();
        assertThat(far.row(1_001).orElseThrow().read().text()).isEqualTo("a");
    }

    @Test
    void aTextTooLongToStepThroughStillGetsItsVerdict() {
        Desk huge = Desk.on("a*", "a".repeat(1_000_001));

        assertThat(huge.status()).isEqualTo("The example passes");
        assertThat(huge.model().steps().hasTrace().getValue()).isFalse();
        assertThat(huge.model().steps().caption().getValue()).contains("limit of 1,000,000");
    }

    private static String tape(StepsViewModel steps) {
        return IntStream.range(0, steps.tapeLength())
                .mapToObj(steps::cell)
                .map(cell -> cell.symbol()
                        + switch (cell.state()) {
                            case TAKEN -> Integer.toString(cell.label().orElseThrow());
                            case REFUSED -> "!";
                            case UNREAD, SKIPPED -> "";
                        })
                .collect(Collectors.joining(" "));
    }

    @Test
    void aFailureThatALoopHidesIsWhereTheStepsOpen() {
        StepsViewModel hidden = Desk.on(".*=\\d,", "a=1;b").model().steps();
        assertThat(tape(hidden)).startsWith("a1 =2 13 ;! b");

        hidden.last();
        assertThat(tape(hidden)).isEqualTo("a1 =1 11 ;1 b1 end!");
    }
}
