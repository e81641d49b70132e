package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.Span;
import io.regmend.ui.pattern.Mark;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import org.junit.jupiter.api.Test;

class ExplainPanelTest extends OpenWindow {
    @Test
    void theExplanationFollowsTheStep() {
        assertThat(currentLine()).isEqualTo("jpg   the text jpg");

        clickOn("#first").clickOn("#forward");
        assertThat(currentLine()).isEqualTo("[a-z]+   one symbol: a to z, one or more times");
    }

    @Test
    void aPitfallIsMarkedAndMendedWithAClick() {
        interact(() -> model.pattern().type("[A-z]+"));
        assertThat(seen(() -> model.pattern().picture().getValue().marks()))
                .contains(new Mark(new Span(1, 4), Mark.Kind.PITFALL));

        clickOn("#fix-pitfall");
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("[A-Za-z]+");
    }

    private String currentLine() {
        return seen(() -> lookup("#explanation .explained").queryAll().stream()
                .filter(row -> row.getPseudoClassStates().contains(PseudoClass.getPseudoClass("current")))
                .map(row -> row.lookup(".sentence").getAccessibleText())
                .collect(Collectors.joining("; ")));
    }
}
