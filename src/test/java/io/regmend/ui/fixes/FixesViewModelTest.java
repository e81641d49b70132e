package io.regmend.ui.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.repair.search.Strategy;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.ui.pattern.PatternPicture;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class FixesViewModelTest {
    private static final String FIXED = "[a-z]+(-\\d+)?\\.(png|jpe?g)";

    private final Desk desk = Desk.on(Document.WORKED_EXAMPLE);
    private final FixesViewModel fixes = desk.model().fixes();

    @Test
    void applyingIsOneStepToUndo() {
        assertThat(cards(desk).get(0).summary().text()).isEqualTo("Allow an optional e in jpg");

        desk.act(window -> fixes.apply(0));
        assertThat(desk.document().pattern()).isEqualTo(FIXED);
        assertThat(desk.status()).isEqualTo("All 5 examples pass");
        assertThat(cards(desk)).isEmpty();

        desk.act(window -> window.toolbar().undo());
        assertThat(desk.document()).isEqualTo(Document.WORKED_EXAMPLE);
    }

    @Test
    void anUncheckedExampleIsNotSaidToPass() {
        Desk unchecked = Desk.on("a*", "a", "a".repeat(Limit.TEXT_TO_MATCH.value() + 1));

        assertThat(unchecked.status()).isEqualTo("1 of 2 examples not checked");
        assertThat(unchecked.model().fixes().notice().getValue()).startsWith("Not every example could be checked");
    }

    @Test
    void aPreviewShowsTheChangeAndLeavesTheDocumentAlone() {
        fixes.preview(cards(desk).get(0));

        PatternPicture preview = desk.model().pattern().preview().getValue().orElseThrow();
        assertThat(preview.marks())
                .extracting(mark -> mark.span().of(preview.text()))
                .containsExactly("e?");
        assertThat(desk.document()).isEqualTo(Document.WORKED_EXAMPLE);
    }

    @Test
    void aCardForAnEarlierPatternIsNeitherPreviewedNorApplied() {
        FixCard old = cards(desk).get(0);
        desk.model().pattern().type("cat");
        fixes.preview(old);
        fixes.apply(0);

        assertThat(fixes.stale().getValue()).isTrue();
        assertThat(fixes.previewed().getValue()).isEmpty();
        assertThat(desk.document().pattern()).isEqualTo("cat");
    }

    @Test
    void verdictsAreShownBeforeTheSearchForFixesStarts() {
        desk.model().pattern().type("dog\\.png");
        for (int hop = 0; hop < 2; hop++) {
            desk.threads().work();
            desk.threads().deliver();
        }

        assertThat(desk.status()).isEqualTo("2 of 5 examples fail");
        assertThat(fixes.busy().getValue()).isTrue();
    }

    @Test
    void classicFixesAreThePapersAndShowTheirSteps() {
        Desk paper = classic("(xy+x)*", "xz");

        assertThat(cards(paper))
                .extracting(card -> card.fix().pattern())
                .containsExactlyInAnyOrder("(xy+x+z)*", "(x(y+z)+x)*", "((x+z)(y+ε)+x)*");
        assertThat(cards(paper)).extracting(card -> card.resolution().size()).containsExactly(1, 1, 2);
        assertThat(paper.model().fixes().hasMore().getValue()).isFalse();
    }

    @Test
    void moreAddsCardsAfterThoseShown() {
        Desk many = classic("(a+b+c)*", "xy");
        List<String> first =
                cards(many).stream().map(card -> card.fix().pattern()).toList();
        many.act(window -> window.fixes().loadMore());

        assertThat(cards(many))
                .hasSize(10)
                .extracting(card -> card.fix().pattern())
                .startsWith(first.toArray(String[]::new));
    }

    @Test
    void aClickOnAMismatchLabelNarrowsTheFixesToIt() {
        Desk paper = classic("(xy+x)*", "xz");
        paper.act(window -> window.pattern().click(OptionalInt.of(3)));
        assertThat(cards(paper)).extracting(card -> card.fix().pattern()).containsExactly("(xy+x+z)*");

        paper.act(window -> window.pattern().click(OptionalInt.empty()));
        assertThat(cards(paper)).hasSize(3);
    }

    @Test
    void aTextOnBothSidesIsNamed() {
        desk.act(window -> window.examples().add(Side.REJECT, "dog.png"));

        assertThat(fixes.notice().getValue()).startsWith("No pattern can pass while a text is on both sides: dog.png.");
    }

    @Test
    void aLongPatternIsCutToTheChange() {
        String around = "0123456789".repeat(5);
        Desk longer = Desk.on(around + "color" + around, around + "color" + around, around + "colour" + around);

        assertThat(cards(longer).get(0).excerpt().text()).isEqualTo("…0123456789colou?r0123456789012…");
    }

    private static Desk classic(String pattern, String text) {
        Desk desk = Desk.on(new Document(pattern, Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of(text), List.of()));
        desk.act(window -> window.fixes().setStrategy(Strategy.CLASSIC));
        return desk;
    }

    private static List<FixCard> cards(Desk desk) {
        return desk.model().fixes().cards().getValue();
    }

    @Test
    void afterOnePlaceIsMendedAnExampleThatStillFailsIsSelected() {
        Desk log = Desk.on("(GET|POST) \\d+ms", "GET 1ms", "PUT 2ms", "GET 0.5ms");
        assertThat(log.model().editor().selected()).hasValue(new ExampleSlot(Side.ACCEPT, 1));

        log.act(window -> window.fixes().apply(0));

        assertThat(log.document().pattern()).isEqualTo("(GET|POST|PUT) \\d+ms");
        assertThat(log.model().editor().selected()).hasValue(new ExampleSlot(Side.ACCEPT, 2));
    }
}
