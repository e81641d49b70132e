package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Text;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WindowTest extends OpenWindow {
    private static final String PATTERN = Document.WORKED_EXAMPLE.pattern();
    private static final String FIXED = "[a-z]+(-\\d+)?\\.(png|jpe?g)";

    @Test
    void typingUpdatesTheVerdictsAndTheDiagnosis() {
        assertThat(diagnosis()).isEqualTo("After cat-7. the pattern needs png or jpg, but the text has jpeg.");

        type(KeyCode.LEFT).write("|jpeg");

        assertThat(pattern()).isEqualTo("[a-z]+(-\\d+)?\\.(png|jpg|jpeg)");
        assertThat(diagnosis()).isEqualTo("The whole text matches.");
        assertThat(summary()).isEqualTo("All 5 examples pass");
    }

    @Test
    void steppingMovesAlongTheTape() {
        assertThat(symbols(".refused")).containsExactly("e");

        clickOn("#first").clickOn("#forward").push(KeyCode.ALT, KeyCode.RIGHT);
        assertThat(symbols(".taken")).containsExactly("c", "a");
        assertThat(symbols(".refused")).isEmpty();

        clickOn("#failure");
        assertThat(symbols(".refused")).containsExactly("e");
    }

    @Test
    void aFixIsPreviewedInPlaceAppliedByAClickAndUndone() {
        Bounds before = seen(() -> onScreen("#apply-1"));
        moveTo("#apply-1").moveBy(1, 0);
        assertThat(seen(() -> lookup("#preview .pattern-area")
                        .<StyleClassedTextArea>query()
                        .getText()))
                .isEqualTo(FIXED);
        assertThat(seen(() -> onScreen("#apply-1"))).isEqualTo(before);
        assertThat(pattern()).isEqualTo(PATTERN);

        clickOn("#apply-1");
        assertThat(pattern()).isEqualTo(FIXED);
        assertThat(summary()).isEqualTo("All 5 examples pass");

        clickOn("#undo");
        assertThat(pattern()).isEqualTo(PATTERN);
        assertThat(summary()).isEqualTo("1 of 5 examples fails");
    }

    @Test
    void shortcutsWorkWhileThePatternHasTheFocus() {
        push(KeyCode.ALT, KeyCode.DIGIT1);
        assertThat(pattern()).isEqualTo(FIXED);

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(pattern()).isEqualTo(PATTERN);
    }

    @Test
    void pointingAtANumberInThePatternLightsItsSymbolsOnTheTape() {
        moveTo(seen(() -> lookup(".label-number").queryAllAs(Text.class).stream()
                .filter(number -> number.getText().equals("1"))
                .map(number -> point(number).query())
                .findFirst()
                .orElseThrow()));

        assertThat(seen(() -> lookup(".tape-cell")
                        .match(cell -> cell.getPseudoClassStates().contains(PseudoClass.getPseudoClass("pointed")))
                        .queryAll()))
                .hasSize(3);
    }

    @Test
    void examplesAreTypedPastedEditedAndDeleted() {
        clickOn("#add-reject")
                .write("a")
                .push(KeyCode.SHIFT, KeyCode.ENTER)
                .write("b")
                .type(KeyCode.ENTER);
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "x\ny\n")));
        push(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(rejected()).containsExactly("cat.gif", "cat-.png", "a\nb", "x", "y");

        clickOn("cat.gif").type(KeyCode.F2).write("t").type(KeyCode.ENTER);
        assertThat(rejected()).startsWith("cat.gift");

        type(KeyCode.DELETE);
        assertThat(rejected()).containsExactly("cat-.png", "a\nb", "x", "y");
    }

    @Test
    void aSearchMarksEveryMatchAndStepsEach() {
        open("\\d+", Mode.SEARCH, "a12b3");
        assertThat(seen(() -> lookup(".match-bracket")
                        .match(bracket ->
                                bracket.isVisible() && bracket.getParent().isVisible())
                        .queryAll()))
                .hasSize(3);

        clickOn("#next-match");
        assertThat(symbols(".taken")).containsExactly("3");
        assertThat(words("#match")).isEqualTo("match 2 of 2");
    }

    @Test
    void groupsFollowTheStep() {
        clickOn("#tab-groups");
        open("(ab)c", Mode.WHOLE_TEXT, "abc");
        assertThat(seen(() -> lookup("#groups .holds").query().getAccessibleText()))
                .isEqualTo("captured ab, symbols 1 to 2");

        clickOn("#first").clickOn("#forward");
        assertThat(seen(() -> lookup("#groups .holds").query().getAccessibleText()))
                .isEqualTo("open, with a so far");
    }

    @Test
    void aClickStepsIntoALookaround() {
        open("(?=.*\\d)(?=.*[A-Z]).{3,}", Mode.WHOLE_TEXT, "ab1");
        clickOn(".button.check.fails");
        assertThat(symbols(".taken")).containsExactly("a", "b", "1");
        assertThat(words(".breadcrumb .check")).isEqualTo("✕ (?=.*[A-Z])");

        clickOn("#step-out");
        assertThat(symbols(".taken")).isEmpty();
    }

    @Test
    void aRunStopsAtBreakpointsOnALabelAndOnASymbol() {
        open("a+bc+", Mode.WHOLE_TEXT, "aabccc");
        clickOn(seen(() -> point(lookup(".label-number").nth(1).<Node>query()).query()));
        clickOn(seen(() -> point(lookup(".taker").nth(4).<Node>query()).query()));
        clickOn("#run");
        assertThat(words("#caption")).isEqualTo("symbol 3 of 6");

        type(KeyCode.F6);
        assertThat(words("#caption")).isEqualTo("symbol 5 of 6");
    }

    @Test
    void aVeryLongLineScrollsInsteadOfWrapping() {
        open("a".repeat(2_001), Mode.WHOLE_TEXT, "a");
        assertThat(seen(() -> lookup("#pattern").<StyleClassedTextArea>query().isWrapText()))
                .isFalse();
    }

    private void open(String pattern, Mode mode, String text) {
        interact(() -> model.editor()
                .change(new Document(pattern, Dialects.JAVA, mode, List.of(text), List.of()), Optional.empty()));
        assertThat(pattern()).isEqualTo(pattern);
    }

    private String words(String query) {
        return seen(() -> lookup(query).queryLabeled().getText());
    }

    private String pattern() {
        return seen(() -> lookup("#pattern").<StyleClassedTextArea>query().getText());
    }

    private String diagnosis() {
        return seen(() -> lookup("#diagnosis").query().getAccessibleText());
    }

    private String summary() {
        return seen(() -> lookup("#summary").<Label>query().getText());
    }

    private List<String> rejected() {
        return seen(
                () -> List.copyOf(lookup("#reject").<ListView<String>>query().getItems()));
    }

    private List<String> symbols(String state) {
        return seen(() -> lookup(".tape-cell" + state).match(Node::isVisible).queryAll().stream()
                .map(cell -> ((Label) cell.lookup(".symbol")).getText())
                .toList());
    }

    private Bounds onScreen(String query) {
        Node node = lookup(query).query();
        return node.localToScreen(node.getLayoutBounds());
    }

    @Test
    void aLongPatternIsSetSmaller() {
        open("[a-z]\\d{1,3}-".repeat(23), Mode.WHOLE_TEXT, "a");
        StyleClassedTextArea area = lookup("#pattern").query();
        assertThat(seen(() -> area.getPseudoClassStates().toString())).contains("small");
    }

    @Test
    @DisabledOnOs(OS.MAC)
    void altWithALetterTypesNothing() {
        open("ab", Mode.WHOLE_TEXT, "a");
        StyleClassedTextArea area = lookup("#pattern").query();
        interact(() -> area.fireEvent(
                new KeyEvent(KeyEvent.KEY_TYPED, "q", "", KeyCode.UNDEFINED, false, false, true, false)));
        assertThat(pattern()).isEqualTo("ab");
    }
}
