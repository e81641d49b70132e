package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.claim.Marked;
import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.LinePicture;
import io.regmend.ui.parts.MarkedLine;
import io.regmend.workspace.Document;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.assertj.core.data.Offset;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkLayoutTest extends OpenWindow {
    private static final String PATTERN =
            "^(?<user>\\w+) \"(?<method>GET|POST) (?<path>\\S+) HTTP/1\\.[01]\" (?<size>\\d+)$";
    private static final List<String> LINES = List.of(
            "amy \"GET /index.html HTTP/1.1\" 2326",
            "- \"GET /img/logo.png HTTP/1.1\" 5120",
            "lee \"PUT /api/items/7 HTTP/1.1\" -",
            "kim \"POST /login HTTP/1.0\" 118");

    @Test
    void longExamplesOpenInWorkAndShowWholeWithEveryFailingPlace() {
        openLog();
        assertThat(seen(() -> rows(LinePicture::text))).isEqualTo(LINES);
        assertThat(seen(() -> rows(line -> String.join("|", line.marked(Highlight.Kind.FAULT)))))
                .containsExactly("", "-", "U|-", "");
        assertThat(seen(() -> rows(line -> String.join("|", line.marked(Highlight.Kind.GROUP))))
                        .get(3))
                .isEqualTo("kim|POST|/login|118");
        assertThat(seen(() -> lookup(".mark.place").queryAll())).hasSize(3);
        assertThat(seen(() -> lookup(".label-number").queryAll())).hasSize(3);
    }

    @Test
    void theFilterKeepsTheFailingLinesOrThoseOfOnePlace() {
        openLog();
        clickOn("#failing-only");
        assertThat(seen(() -> rows(LinePicture::text))).isEqualTo(LINES.subList(1, 3));
        clickOn("#places").clickOn("At \\d in size  (1)");
        assertThat(seen(() -> rows(LinePicture::text))).containsExactly(LINES.get(2));
        assertThat(textOf("#diagnosis"))
                .isEqualTo("In the group method the pattern needs GET or POST, but the text has PUT.");
    }

    @Test
    void theDiagramLightsTheWayAndTheFailureAndIsLinkedToThePattern() {
        openLog();
        interact(model.examples()::selectNextFailing);
        assertThat(seen(() -> lookup(".station.failed").queryAll())).hasSize(2);
        assertThat(seen(() -> lookup(".station.taken").queryAll())).hasSize(3);
        clickOn("#first");
        assertThat(seen(() -> lookup(".station.failed").queryAll())).isEmpty();
        moveTo("not space").moveBy(1, 0);
        assertThat(seen(() -> lookup(".mark.pointed").queryAll())).hasSize(1);
    }

    @Test
    void theDiagramIsExportedAsAPicture(@TempDir Path folder) throws IOException {
        openLog();
        answers.files.add(folder.resolve("a.png"));
        clickOn("#export-diagram").clickOn("PNG…");
        seen(() -> true);
        BufferedImage picture = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(picture.getWidth()).isGreaterThan(2000);
        assertThat(IntStream.range(0, picture.getHeight())
                        .map(y -> picture.getRGB(picture.getWidth() / 2, y) & 0xFFFFFF))
                .contains(0xFFFFFF, 0x1F2328);
    }

    @Test
    void aTextIsTypedSearchedQuestionedAndReplaced() {
        push(KeyCode.CONTROL, KeyCode.F).write("a.png\nb.gif");
        assertThat(seen(() -> model.editor().document().accept())).isEmpty();
        assertThat(seen(() -> lookup("#text-caption").queryLabeled().getText())).isEqualTo("1 match");
        assertThat(seen(() -> lookup(".text-view .highlight.match")
                        .query()
                        .getLayoutBounds()
                        .getWidth()))
                .isBetween(35.0, 42.0);

        type(KeyCode.HOME).push(KeyCode.SHIFT, KeyCode.F8);
        assertThat(textOf("#diagnosis"))
                .isEqualTo("No match here: after b. the pattern needs png or jpg, but the text has gif.");

        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.R).write("<\\2>");
        assertThat(textOf("#replace-trap")).isEqualTo("In Java, \\2 is plain text. For group 2, write $2");
        clickOn("#mend-trap");
        assertThat(seen(() -> lookup("#replaced .marked-line").query().getAccessibleText()))
                .isEqualTo("<png>");
    }

    @Test
    void everyRowInViewShowsTheLatestReplacement() {
        interact(() -> model.files().start(Document.WORKED_EXAMPLE.withText("cat.png\n".repeat(200))));
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.R).write("$2!");

        assertThat(seen(() -> lookup("#replaced .marked-line").queryAll().stream()
                        .filter(line -> line.getParent().getParent().isVisible())
                        .map(line -> line.getAccessibleText())
                        .toList()))
                .hasSizeGreaterThan(1)
                .containsOnly("png!");
    }

    @Test
    void aLongTextIsEditedAtItsEndAndSelectedWhole() {
        String text = "cat.png\r\n".repeat(50_000);
        interact(() -> model.files().start(Document.WORKED_EXAMPLE.withText(text)));
        seen(() -> true);
        push(KeyCode.CONTROL, KeyCode.F).push(KeyCode.CONTROL, KeyCode.END).write("ab");
        assertThat(seen(() -> model.editor().document().text())).isEqualTo(text + "ab");
        assertThat(seen(() -> lookup(".line-number").<Label>queryAll().stream()
                        .map(Label::getText)
                        .toList()))
                .contains("50001");

        push(KeyCode.CONTROL, KeyCode.A).write("x");
        assertThat(seen(() -> model.editor().document().text())).isEqualTo("x");
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(seen(() -> model.editor().document().text())).isEqualTo(text + "ab");
    }

    @Test
    void typingAtTheEndOfAWindowsLineKeepsItsLineEnd() {
        interact(() -> model.files().start(Document.WORKED_EXAMPLE.withText("a\r\nb")));
        seen(() -> true);
        push(KeyCode.CONTROL, KeyCode.F).type(KeyCode.END).write("x\ny");
        assertThat(seen(() -> model.editor().document().text())).isEqualTo("ax\r\ny\r\nb");
    }

    @Test
    void theExamplesComeBackToTheoryFromBehindTheText() {
        push(KeyCode.CONTROL, KeyCode.F).push(KeyCode.CONTROL, KeyCode.U);
        assertThat(seen(() -> rows(LinePicture::text))).isEqualTo(Document.WORKED_EXAMPLE.accept());
    }

    @Test
    void oneKeyGivesAPaneAllTheRoomAndBack() {
        openLog();
        Bounds before = seen(() -> lookup("#diagram").query().getLayoutBounds());
        clickOn("#diagram").push(KeyCode.F12);
        assertThat(seen(() -> lookup("#diagram").query().getLayoutBounds().getWidth()))
                .isGreaterThan(scene.getWidth() - 2);
        assertThat(seen(() -> lookup("#accept").tryQuery())).isEmpty();
        push(KeyCode.F12);
        seen(() -> true);
        assertThat(seen(() -> lookup("#diagram").query().getLayoutBounds().getHeight()))
                .isEqualTo(before.getHeight(), Offset.offset(2.0));
    }

    @Test
    void onASmallScreenTheoryShowsFourWholeRowsOfDerivatives() {
        openLog();
        interact(model.examples()::selectNextFailing).push(KeyCode.CONTROL, KeyCode.U);
        interact(() -> scene.getWindow().setHeight(695));
        IntStream.range(0, 4).forEach(round -> seen(() -> true));
        assertThat(seen(() -> lookup("#derivatives .step-row").queryAll().stream()
                        .filter(row -> row.isVisible() && row.getOpacity() == 1)
                        .count()))
                .isGreaterThanOrEqualTo(4);
    }

    @Test
    void aVeryLongPatternKeepsItsColours() {
        interact(() -> model.pattern().type("a\\d".repeat(2_000)));
        interact(() -> lookup("#pattern").<StyleClassedTextArea>query().requestFollowCaret());
        IntStream.range(0, 4).forEach(round -> seen(() -> true));
        assertThat(seen(() -> lookup("#pattern").<StyleClassedTextArea>query().getStyleOfChar(5_999)))
                .containsExactly("class");
    }

    private void openLog() {
        interact(() -> model.files().start(new Document(PATTERN, Dialects.JAVA, Mode.SEARCH, LINES, List.of())));
        seen(() -> true);
    }

    private List<String> rows(Function<LinePicture, String> what) {
        return lookup("#accept .marked-line").<MarkedLine>queryAll().stream()
                .filter(line -> line.getParent().getParent().isVisible())
                .sorted(Comparator.comparingDouble(
                        line -> line.localToScene(0, 0).getY()))
                .map(line -> what.apply(line.picture()))
                .toList();
    }

    @Test
    void aSelectionIsMarkedByKeyAndItsFixIsApplied() {
        interact(() -> model.files().start(Marked.document("'(.*)'", "'ab' 'c'")));
        seen(() -> true);
        push(KeyCode.CONTROL, KeyCode.F)
                .push(KeyCode.CONTROL, KeyCode.HOME)
                .type(KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.RIGHT)
                .push(KeyCode.SHIFT, KeyCode.RIGHT)
                .push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.G);
        assertThat(seen(() -> lookup(".text-view .mark-tag").queryLabeled().getText()))
                .isEqualTo("✗ should be group 1");

        type(KeyCode.F8);
        assertThat(seen(() -> lookup(".parting .way").queryAll())).hasSize(2);
        clickOn("#apply-1");
        assertThat(seen(() -> lookup(".text-view .mark-tag").queryLabeled().getText()))
                .isEqualTo("✓ is group 1");
    }
}
