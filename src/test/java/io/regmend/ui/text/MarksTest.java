package io.regmend.ui.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.claim.Claim;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import io.regmend.ui.explain.Advice;
import io.regmend.ui.fixes.FixCard;
import io.regmend.ui.marks.MarksViewModel;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.ShownMark;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.UnenteredExamples;
import io.regmend.ui.pattern.Mark;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class MarksTest {
    private static final String PAGE = "<a href=\"/docs\" id=\"a\">\n<a href=\"/blog\" id=\"b\">\n<a href=\"/about\">";

    private final Desk desk = Desk.onText(Dialects.JAVA, "href=\"(.*)\"", PAGE);

    @Test
    void oneMarkGivesACauseAPartingAndAFix() {
        mark("/docs", MarksViewModel::markLikeliestGroup);

        assertThat(desk.diagnosis()).startsWith("Group 1 should end after /docs, but .* is greedy");
        assertThat(desk.marked(Mark.Kind.MISMATCH)).containsExactly(".");
        assertThat(desk.highlighted(Highlight.Kind.FAULT)).containsExactly("\" id=\"a");
        assertThat(desk.model().text().caption().getValue()).isEqualTo("3 matches · 1 mark is not met");
        desk.act(window -> window.steps().first());
        desk.act(window -> window.steps().toFailure());
        assertThat(desk.model().steps().step()).isEqualTo(12);
        assertThat(desk.model().steps().parting(12)).isPresent();
        assertThat(desk.model().arrangement().lower().getValue()).isEqualTo(Arrangement.Lower.DERIVATIVES);

        FixCard card = desk.model().fixes().cards().getValue().get(0);
        assertThat(card.note().text()).isEqualTo("Changes 1 other match: /blog\" id=\"b becomes /blog");
        desk.act(window -> window.fixes().preview(card));
        assertThat(desk.highlighted(Highlight.Kind.GROUP)).containsExactly("/docs", "/blog", "/about");
        assertThat(desk.highlighted(Highlight.Kind.CURRENT)).containsExactly("href=\"/docs\"", "href=\"/blog\"");
        desk.act(window -> window.fixes().apply(card));
        assertThat(desk.model().text().caption().getValue()).isEqualTo("3 matches · the mark is met");
    }

    @Test
    void aMarkMovesWithTheTextAndComesBackWithUndo() {
        mark("/blog", MarksViewModel::markMatch);

        desk.act(window -> window.text().edit(TextEdit.insert(0, "<nav>\n")));
        assertThat(desk.highlighted(Highlight.Kind.WANTED)).containsExactly("/blog");
        desk.act(window -> window.text().edit(new TextEdit(new Span(0, 60), "")));
        assertThat(desk.document().claims().count()).isZero();
        desk.act(window -> window.editor().undo());
        desk.act(window -> window.editor().undo());
        assertThat(desk.highlighted(Highlight.Kind.WANTED)).containsExactly("/blog");
        desk.act(window -> window.editor().undo());
        assertThat(desk.highlighted(Highlight.Kind.WANTED)).isEmpty();
    }

    @Test
    void aMarkThatCannotBeMetSaysSoAtItsPlace() {
        mark("/docs", marks -> marks.markGroup(3));
        assertThat(tags()).isEqualTo("✗ there is no group 3");

        mark("docs", MarksViewModel::markNoMatch);
        assertThat(tags()).isEqualTo("✗ contradicts another mark");
        assertThat(desk.model().fixes().notice().getValue()).startsWith("No pattern can meet marks that contradict");
    }

    @Test
    void aMarkInAnExampleFailsItAndFollowsItsRewording() {
        Desk list = Desk.on("v(\\d)+", "v12", "v345");
        list.act(window -> window.marks().select("v12", new Span(1, 3)));
        list.act(window -> window.marks().markLikeliestGroup());
        assertThat(list.diagnosis()).contains("keeps only its last round");
        assertThat(list.status()).isEqualTo("1 of 2 examples fails · 1 mark is not met");
        assertThat(list.model().fixes().cards().getValue().get(0).note().text())
                .isEqualTo("Changes 1 other match: 5 becomes 345");

        list.act(window -> window.examples()
                .reword(new UnenteredExamples.Rewording(new ExampleSlot(Side.ACCEPT, 0), "v12", "v192")));
        list.act(window -> window.examples().finishRewording());
        assertThat(list.document().claims().inExamples())
                .isEqualTo(Map.of("v192", List.of(Claim.group(1, new Span(1, 4)))));
    }

    @Test
    void aMatchInAPartOfAnExampleNeedsSearch() {
        Desk list = Desk.on("\\d+", "a 12.");
        list.act(window -> window.marks().select("a 12.", new Span(2, 4)));
        list.act(window -> window.marks().markMatch());
        assertThat(list.status()).isEqualTo("The example passes");

        list.act(window -> window.editor()
                .change(
                        list.document().withMode(Mode.WHOLE_TEXT),
                        window.editor().selected()));
        assertThat(list.diagnosis()).endsWith("only Search matches a part of a text.");
    }

    @Test
    void theFixOfAWarningSaysThatItChangesAGroup() {
        Advice advice = Desk.on("^([a-z]+ ?)+$", "the fox")
                .model()
                .pitfalls()
                .first()
                .getValue()
                .orElseThrow();

        assertThat(advice.action()).isEqualTo("Fix (changes group 1)");
        assertThat(advice.message().text()).endsWith("With this fix, in the fox, group 1 goes from fox to x.");
    }

    private void mark(String stretch, Consumer<MarksViewModel> how) {
        int start = desk.document().text().indexOf(stretch);
        desk.model().marks().setTextSelection(() -> new Span(start, start + stretch.length()));
        desk.act(window -> how.accept(window.marks()));
    }

    private String tags() {
        return ShownMark.tagOf(desk.model().text().marksIn(new Span(0, PAGE.length())));
    }

    @Test
    void aMarkThatNothingMeetsLeavesTheFixesForAnother() {
        mark("/docs", MarksViewModel::markLikeliestGroup);
        mark("/about", marks -> marks.markGroup(5));

        assertThat(desk.model().fixes().notice().getValue())
                .isEqualTo("No fix meets all the marks. These meet one: /docs should be group 1.");
        assertThat(desk.model().fixes().cards().getValue().get(0).fix().pattern())
                .isEqualTo("href=\"([^\"]*)\"");
    }

    @Test
    void theLikeliestGroupStartsWhereTheSelectionDoes() {
        Desk log = Desk.onText(Dialects.JAVA, "(\\d) '(.*)'", "7 '-' 'a long name'");
        log.model().marks().setTextSelection(() -> new Span(3, 4));

        assertThat(log.model().marks().likeliestGroup()).isEqualTo(2);
    }

    @Test
    void aSaferPatternKeepsTheGroupsWhereOneCan() {
        Advice advice =
                Desk.on("(\\w+)+@", "ab@").model().pitfalls().first().getValue().orElseThrow();

        assertThat(advice.fixed().map(Document::pattern)).contains("(\\w+)@");
    }
}
