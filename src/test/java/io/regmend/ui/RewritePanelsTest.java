package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.Span;
import io.regmend.ui.pattern.Mark;
import java.util.List;
import javafx.scene.Node;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;

class RewritePanelsTest extends OpenWindow {
    @Test
    void prefixesFollowTheExampleAndWhatIsTyped() {
        clickOn("#tab-prefixes");
        assertThat(textOf("#prefixes-progress"))
                .isEqualTo(
                        "Of the example cat-7.jpeg, only cat-7.jp can still become a match. A shortest one: cat-7.jpg");

        clickOn("#try-prefixes").write("a.p");
        assertThat(seen(() -> lookup("#prefixes-verdict").queryLabeled().getText()))
                .isEqualTo("… could still match");
        assertThat(textOf("#prefixes-progress")).isEqualTo("A shortest way to finish it: a.png");
    }

    @Test
    void prefixesNarrowToTheSelectionInBothForms() {
        clickOn("#tab-prefixes");
        interact(() -> lookup("#pattern").queryAs(StyleClassedTextArea.class).selectRange(16, 19));
        assertThat(textOf("#prefixes-result")).isEqualTo("png|pn|p");

        clickOn("#compact");
        assertThat(textOf("#prefixes-result")).isEqualTo("p(?:ng?)?");
    }

    @Test
    void theDerivationUnfolds() {
        clickOn("#tab-prefixes");
        interact(() -> {
            model.pattern().type("ab*");
            model.appearance().fixes.set(false);
        });
        assertThat(steps("#derivation")).hasSize(3);

        clickOn(steps("#derivation").get(2));
        assertThat(steps("#derivation")).hasSize(4);
    }

    @Test
    void aStepLightsItsPlaceAndApplyingWarnsFirstAndIsOneUndo() {
        clickOn("#tab-normalForm");
        interact(() -> model.pattern().type("x(a|a+)"));
        assertThat(textOf("#normal-form-result")).isEqualTo("x(a+)");

        moveTo(steps("#normal-form-steps").get(0)).moveBy(1, 0);
        assertThat(seen(() -> model.pattern().picture().getValue().marks()))
                .contains(new Mark(new Span(2, 6), Mark.Kind.SUBPATTERN));

        clickOn("#apply-normal-form");
        assertThat(textOf("#normal-form-warning")).contains("a search in xaa will find xaa where it now finds xa");
        assertThat(model.editor().document().pattern()).isEqualTo("x(a|a+)");

        clickOn("#confirm-normal-form");
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("x(a+)");
        interact(model.editor()::undo);
        assertThat(model.editor().document().pattern()).isEqualTo("x(a|a+)");
    }

    @Test
    void aHarmlessNormalFormIsAppliedAtOnceAndAHiddenPanelDoesNoWork() {
        interact(() -> model.pattern().type("b|a"));
        assertThat(seen(() -> model.normalForm().steps().getValue())).isEmpty();

        System.gc();
        clickOn("#tab-normalForm");
        assertThat(steps("#normal-form-steps")).hasSize(1);
        clickOn("#apply-normal-form");
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("a|b");
    }

    private List<Node> steps(String query) {
        return seen(() -> List.copyOf(lookup(query).queryParent().getChildrenUnmodifiable()));
    }
}
