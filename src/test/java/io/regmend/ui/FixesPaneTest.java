package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.derive.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.workspace.Document;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FixesPaneTest extends OpenWindow {
    @Test
    void answeringTheQuestionAddsAnExampleAndChangesTheFirstFix() {
        assertThat(textOf("#question")).isEqualTo("Should cat-7.jpeeg match?");

        clickOn("#yes");
        assertThat(seen(() -> model.editor().document().accept())).endsWith("cat-7.jpeeg");
        clickOn("#apply-1");
        assertThat(seen(() -> model.editor().document().pattern())).endsWith("jpe*g)");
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
                        new Document("yes", Dialect.JAVA, Mode.WHOLE_TEXT, List.of("YES", "yEs", "yeS"), List.of()),
                        Optional.empty()));
        seen(() -> model.fixes().cards().getValue());

        clickOn("#apply-1");
        assertThat(seen(() -> model.editor().document().dialect().flagLetters()))
                .isEqualTo("i");
    }
}
