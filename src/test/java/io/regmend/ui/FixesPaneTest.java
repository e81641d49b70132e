package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FixesPaneTest extends OpenWindow {
    @Test
    void answeringTheQuestionAddsAnExample() {
        assertThat(textOf("#question")).isEmpty();
        open("\\d{5}", "12345", "12345-6789");
        String asked = textOf("#question").replaceAll("Should (.*) match\\?", "$1");
        clickOn("#no");
        assertThat(seen(() -> model.editor().document().reject())).containsExactly(asked);
        clickOn("#apply-1");
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("\\d{5}(?:-\\d{4})?");
    }

    @Test
    void eachPlaceHasACardAndAllCanBeAppliedAtOnce() {
        open("(GET|POST) (\\d+)", "GET 1", "PUT 2", "POST -", "GET -");
        assertThat(seen(() -> model.fixes().places().getValue())).isEqualTo("3 examples fail at 2 places");
        assertThat(seen(() -> model.fixes().cards().getValue()))
                .extracting(card -> card.note().text())
                .containsExactly("Mends 1 example · loses nothing", "Mends 2 examples · loses nothing");
        clickOn("#apply-2");
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("(GET|POST) (\\d+|-)");
        interact(model.editor()::undo);
        seen(() -> model.fixes().cards().getValue());
        clickOn("#apply-all");
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("(GET|POST|PUT) (\\d+|-)");
    }

    @Test
    void aStrayLineCanBeMovedToTheOtherSide() {
        String stray = "-- MARK -- the server (web-2) restarted at 12:00, as planned!";
        open("(GET|POST) /\\w+ (\\d+)", "GET /a 1", "GET /b 2", "POST /c 3", "GET /d 4", "POST /e 5", stray);
        assertThat(seen(() -> model.fixes().cards().getValue())).isEmpty();
        clickOn("#move-accept");
        assertThat(seen(() -> model.editor().document().reject())).containsExactly(stray);
        assertThat(seen(() -> model.editor().document().accept())).hasSize(5);
    }

    @Test
    void aGuessSaysSoAndALossIsMarked() {
        open("[a-z]+", "abc", "x9$1?/q");
        assertThat(seen(() -> scene.getRoot().lookupAll(".fix-card:guess"))).isNotEmpty();
        open("recieve", "receive");
        assertThat(textOf(".fix-card .reach:loses")).endsWith("no longer accepts recieve");
    }

    private void open(String pattern, String... accept) {
        interact(() -> model.editor()
                .change(
                        new Document(pattern, Dialects.JAVA, Mode.WHOLE_TEXT, List.of(accept), List.of()),
                        Optional.empty()));
        seen(() -> model.fixes().cards().getValue());
    }

    @Test
    void aSyntaxErrorHasAFix() {
        interact(() -> model.pattern().type("[a-z]+(-\\d+?\\.(png|jpe?g)"));
        assertThat(seen(() -> model.fixes().cards().getValue())).isNotEmpty();

        clickOn("#apply-1");
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("[a-z]+(-\\d+)?\\.(png|jpe?g)");
    }

    @Test
    void theTextCanBeChangedInstead() {
        assertThat(textOf("#text-fix")).isEqualTo("Or is the text wrong? cat-7.jpg would match.");

        interact(model.fixes()::applyTextFix);
        assertThat(seen(() -> model.editor().document().accept())).endsWith("cat-7.jpg");
    }

    @Test
    void aFixCanTurnOnAFlag() {
        interact(() -> model.editor()
                .change(
                        new Document("yes", Dialects.JAVA, Mode.WHOLE_TEXT, List.of("YES", "yEs", "yeS"), List.of()),
                        Optional.empty()));
        seen(() -> model.fixes().cards().getValue());

        clickOn("#apply-1");
        assertThat(seen(() -> model.editor().document().dialect().flagLetters()))
                .isEqualTo("i");
    }
}
