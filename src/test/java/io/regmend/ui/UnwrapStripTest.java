package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;

class UnwrapStripTest extends OpenWindow {
    private static final String SLIP = "s.matches(\"\\bcat\\b\")";

    @Override
    public void start(Stage stage) {
        super.start(stage);
        // Without examples there is no search for fixes to wait for.
        model.editor().open(Document.WORKED_EXAMPLE.withExamples(List.of(), List.of()));
    }

    @Test
    void codeIsUnwrappedWithItsOwnSettingsInOneStep() {
        interact(() -> model.editor()
                .change(
                        document().withDialect(Dialects.JAVA.withFlags("s")),
                        model.editor().selected()));
        paste("re.search(r\"\\d+\", s, flags=re.I | re.M)");
        assertThat(textOf("#unwrap-notes")).isEqualTo("Settings of the code: Python, search, flags im.");
        assertThat(isShown("#pitfall")).isFalse();

        clickOn("#unwrap-real");
        assertThat(seen(() -> List.of(
                        document().pattern(), document().dialect(), document().mode())))
                .containsExactly("\\d+", Dialects.PYTHON.withFlags("im"), Mode.SEARCH);
        assertThat(isShown("#unwrap")).isFalse();
        assertThat(seen(() -> scene.lookup(".pattern-area").isFocused())).isTrue();

        interact(model.editor()::undo);
        assertThat(seen(() -> document().dialect())).isEqualTo(Dialects.JAVA.withFlags("s"));
        assertThat(isShown("#unwrap-real")).isTrue();
    }

    @Test
    void aSlipIsExplainedAndBothPatternsCanBeDebuggedWithoutTheStripMoving() {
        paste(SLIP);
        double height = seen(() -> box(scene.lookup("#unwrap")).getHeight());
        assertThat(textOf("#unwrap-headline"))
                .isEqualTo("In this Java code, the program gets the pattern ‹0008›cat‹0008›");

        clickOn("#unwrap-real");
        assertThat(seen(() -> document().pattern())).isEqualTo("\\x08cat\\x08");
        assertThat(textOf("#unwrap-reason")).startsWith("In a Java string, \\b is a backspace");

        clickOn("#unwrap-meant");
        assertThat(seen(() -> document().pattern())).isEqualTo("\\bcat\\b");
        assertThat(seen(() -> box(scene.lookup("#unwrap")).getHeight())).isEqualTo(height);

        clickOn("#unwrap-copy");
        assertThat(seen(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("\"\\\\bcat\\\\b\"");
        clickOn("#unwrap-close");
        assertThat(isShown("#unwrap")).isFalse();
    }

    @Test
    void theKeyForTheFirstWarningTakesWhatTheProgramGets() {
        paste(SLIP);
        interact(model.pitfalls()::fixFirst);

        assertThat(seen(() -> List.of(document().pattern(), document().mode())))
                .containsExactly("\\x08cat\\x08", Mode.WHOLE_TEXT);
        assertThat(isShown("#unwrap-meant")).isTrue();
    }

    @Test
    void theNotesStayThroughEditsUntilThePatternIsReplaced() {
        paste("new RegExp('\\d+' + unit, 'g')");
        clickOn("#unwrap-meant");
        paste("\\d+px«unit»");
        assertThat(textOf("#unwrap-notes")).contains("knows unit.", "The flag g is not set");
        assertThat(List.of(isShown("#unwrap-real"), isShown("#unwrap-meant"))).containsOnly(false);

        paste("[a-z]*");
        assertThat(isShown("#unwrap")).isFalse();
    }

    @Test
    void anotherDocumentClosesTheStrip() {
        paste(SLIP);
        clickOn("#unwrap-meant");
        interact(() -> model.editor().open(document().withPattern("\\bcats\\b")));

        assertThat(isShown("#unwrap")).isFalse();
    }

    @Test
    void typingAPatternInQuotesMovesNothing() {
        for (String typed : List.of("", "\"", "\"a", "\"a\"")) {
            paste(typed);
            assertThat(isShown("#unwrap")).isFalse();
        }
        assertThat(seen(() -> lookup("#fix-pitfall").queryButton().getText())).isEqualTo("Unwrap");
    }

    @Test
    void anOfferEndsWithItsCodeEvenIfTheWorkersAreBusy() {
        paste(SLIP);
        interact(() -> List.of("", "\"", "\"a", "\"a\"").forEach(model.pattern()::type));

        assertThat(isShown("#unwrap")).isFalse();
    }

    @Test
    void anExampleInQuotesWithdrawsTheOffer() {
        paste("\"\\w+\"");
        assertThat(textOf("#unwrap-headline")).endsWith("Read as Java, it does not compile.");

        interact(() -> model.editor().change(document().withExamples(List.of("\"a\""), List.of()), Optional.empty()));
        assertThat(isShown("#unwrap")).isFalse();
    }

    @Test
    void aPatternThatCameOutOfCodeIsNotUnwrappedAgain() {
        paste("r'\"a\"'");
        clickOn("#unwrap-real");

        assertThat(List.of(isShown("#unwrap"), isShown("#pitfall"))).containsOnly(false);
    }

    @Test
    void everyWordOfALongNoteIsInsideTheStrip() {
        paste("new RegExp('\\b(\\d+)\\.\\1" + "long".repeat(40) + "' + unit, 'dgv' + more)");

        assertThat(seen(() -> {
                    Node strip = scene.lookup("#unwrap");
                    return strip.lookupAll(".run").stream()
                            .filter(run -> !box(strip).contains(box(run)) || box(run).getMaxX() > scene.getWidth())
                            .map(run -> ((Text) run).getText())
                            .toList();
                }))
                .isEmpty();
    }

    private void paste(String text) {
        interact(() -> model.pattern().type(text));
        seen(this::document);
    }

    private Document document() {
        return model.editor().document();
    }

    private boolean isShown(String query) {
        return seen(() -> scene.lookup(query) != null && scene.lookup(query).isVisible());
    }

    private static Bounds box(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }

    @Test
    void codeGetsNoFixesUntilItIsUnwrapped() {
        interact(() -> model.editor()
                .open(new Document("x", Dialects.JAVA, Mode.WHOLE_TEXT, List.of("id-7", "id-"), List.of())));
        paste("Pattern.compile(\"id-\\\\d+\");");
        assertThat(seen(() -> model.fixes().cards().getValue())).isEmpty();
        assertThat(model.fixes().notice().getValue()).contains("Click Unwrap");
        assertThat(textOf("#diagnosis")).startsWith("Unwrap the pattern");

        clickOn("#unwrap-real");
        assertThat(seen(() -> model.fixes().cards().getValue()))
                .first()
                .extracting(card -> card.fix().pattern())
                .isEqualTo("id-\\d*");
    }
}
