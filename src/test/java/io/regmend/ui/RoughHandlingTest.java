package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.parts.Controls;
import io.regmend.workspace.Document;
import javafx.scene.Node;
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
}
