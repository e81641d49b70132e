package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.model.Arrangement;
import io.regmend.ui.parts.Controls;
import io.regmend.workspace.Document;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.junit.jupiter.api.Test;

class RoughHandlingTest extends OpenWindow {
    @Test
    void aLogThatIsPastedAsThePatternIsRefused() {
        StyleClassedTextArea area = lookup(".pattern-area").query();
        interact(() -> {
            Controls.copy("a line of a log\n".repeat(10_000));
            area.paste();
        });

        assertThat(seen(() -> area.getText())).isEqualTo(Document.WORKED_EXAMPLE.pattern());
        assertThat(lookup((Node node) ->
                                String.valueOf(node.getAccessibleText()).startsWith("Nothing was pasted."))
                        .queryAll())
                .isNotEmpty();
    }

    @Test
    void theNoticeOfARefusedPasteGoesWithTheNextEdit() {
        aLogThatIsPastedAsThePatternIsRefused();

        interact(() -> model.pattern().type("a+"));

        assertThat(seen(() -> model.files().notice().getValue().text())).isEmpty();
    }

    @Test
    void aHugeLineBecomesAnExampleWithoutStayingInTheField() {
        TextField field = lookup("#add-accept").query();
        String line = "x".repeat(50_000);
        interact(() -> {
            Controls.copy(line);
            field.paste();
        });

        assertThat(seen(() -> field.getText())).isEmpty();
        assertThat(model.editor().document().accept()).endsWith(line);
    }

    @Test
    void inTheSmallestWindowTheLastStepButtonIsInsideItsPane() {
        interact(() -> {
            model.arrangement().choose(Arrangement.Kind.WORK);
            scene.getWindow().setWidth(1024);
            scene.getWindow().setHeight(600);
        });

        Node button = seen(() -> lookup("#failure").match(Node::isVisible).query());
        Node fixes = lookup(".fixes").query();
        assertThat(button.localToScene(button.getLayoutBounds()).getMaxX())
                .isLessThanOrEqualTo(fixes.localToScene(fixes.getLayoutBounds()).getMinX());
    }
}
