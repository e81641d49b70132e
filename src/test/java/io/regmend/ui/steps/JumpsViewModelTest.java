package io.regmend.ui.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.syntax.Ends;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.Side;
import io.regmend.ui.pattern.Mark;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JumpsViewModelTest {
    @Test
    void eachMatchIsSteppedAndTouchingOrEmptyOnesStayApart() {
        Desk desk = search("a?", "aab");
        assertThat(desk.model()
                        .examples()
                        .row(new ExampleSlot(Side.ACCEPT, 0), 30)
                        .line()
                        .marked(Highlight.Kind.MATCH))
                .containsExactly("a", "a", "", "");
        assertThat(desk.model().steps().cell(1).cover()).isEqualTo(new TapeCell.Cover(2, Ends.BOTH, false));
        assertThat(desk.model().steps().cell(3).cover().emptyBefore()).isTrue();

        desk.act(window -> window.jumps().matchBy(1));
        assertThat(desk.model().jumps().matchCaption().getValue()).isEqualTo("match 2 of 4");
        assertThat(desk.model().steps().cell(0).state()).isEqualTo(TapeCell.State.SKIPPED);
    }

    @Test
    void theCaptionSaysWhenMatchesAreLeftOutOrThereAreNone() {
        assertThat(search("a", "a".repeat(1_001)).model().jumps().matchCaption().getValue())
                .isEqualTo("match 1 of the first 1000");
        assertThat(search("abc", "xabd").model().jumps().matchCaption().getValue())
                .contains("best attempt");
    }

    @Test
    void nestedLookaroundsAreEnteredAndLeft() {
        Desk desk = Desk.on("(?=a(?!b))..", "ab");
        desk.act(window -> window.jumps().stepIn());
        desk.act(window -> window.jumps().stepIn());
        assertThat(desk.model().jumps().breadcrumb().getValue())
                .extracting(TestedGuard::title)
                .containsExactly("✕ (?=a(?!b))", "✕ (?!b)");
        assertThat(desk.model().steps().row(1).orElseThrow().note().text())
                .isEqualTo("it matches, so the lookaround fails");

        desk.act(window -> window.jumps().stepOutTo(0));
        assertThat(desk.model().jumps().isInside().getValue()).isFalse();
        assertThat(desk.marked(Mark.Kind.MISMATCH)).containsExactly("(?=");
    }

    @Test
    void thetaGrowsAndABackreferenceSaysWhatItStillExpects() {
        StepsViewModel steps = Desk.on("(abc)-\\1", "abc-abc").model().steps();
        assertThat(line(steps, 2)).endsWith("θ: 1 = ab…");
        assertThat(line(steps, 5)).endsWith("\\1 still expects bc");
        assertThat(line(steps, 6)).endsWith("\\1 still expects c");
        assertThat(line(Desk.on("(abc)-", "abc-").model().steps(), 2)).isEqualTo("c-");
    }

    @Test
    void runningAndPlayingStopAtBreakpointsThatFollowTheirLabels() {
        Desk desk = Desk.on("a+bc+", "aabccc");
        desk.act(window -> window.pattern().toggleBreakpoint(2));
        desk.act(window -> window.breakpoints().togglePlace(4));
        desk.type("x?a+bc+");
        assertThat(desk.marked(Mark.Kind.BREAKPOINT)).containsExactly("b");
        StepsViewModel steps = desk.model().steps();
        for (int stop : List.of(3, 5, 6)) {
            desk.act(window -> window.jumps().run());
            assertThat(steps.step()).isEqualTo(stop);
        }

        steps.togglePlay();
        IntStream.range(0, 3).forEach(beat -> steps.tick());
        assertThat(steps.playing().getValue()).isFalse();
    }

    @Test
    void aCancelledRunLeavesTheStepAlone() {
        Desk desk = Desk.on("a+", "aaa");
        desk.model().steps().first();
        desk.model().jumps().run();
        desk.act(window -> window.jumps().cancel());
        assertThat(desk.model().steps().step()).isZero();
    }

    @Test
    void aRefusedMatchSaysWhyAndIsNotTriedAgainForItsSteps() {
        Desk desk = Desk.on("(a)\\1", "a".repeat(Limit.TEXT_TO_MATCH.value() + 1));
        assertThat(desk.diagnosis()).isEqualTo(Limit.TEXT_TO_MATCH.exceeded().getMessage());
        assertThat(desk.model().steps().caption().getValue()).isEqualTo("none, since the match was given up");
    }

    private static String line(StepsViewModel steps, int step) {
        return steps.row(step).orElseThrow().derivatives().get(0).text().replace('\u00A0', ' ');
    }

    private static Desk search(String pattern, String text) {
        return Desk.on(new Document(pattern, Dialects.JAVA, Mode.SEARCH, List.of(text), List.of()));
    }
}
