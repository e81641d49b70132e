package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class LinuxKeysTest extends OnEachSystem {
    @Test
    void tabLeavesThePatternBothWaysAndTypesNothing() {
        type(KeyCode.TAB);
        assertThat(focus()).isEqualTo("accept");
        push(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(focus()).isEqualTo("pattern");
        push(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(focus()).isEqualTo("compare");
        assertThat(model.editor().document()).isEqualTo(Document.WORKED_EXAMPLE);
    }

    @Test
    void tabGoesRoundTheWholeWindow() {
        List<String> visited = new ArrayList<>();
        do {
            type(KeyCode.TAB);
            visited.add(focus());
        } while (!visited.contains("pattern") && visited.size() < 80);
        assertThat(visited).containsSubsequence("add-accept", "figure", "apply-1", "pattern");
    }

    @Test
    void aDeadKeyTypesAfterAShortcut() {
        push(KeyCode.CONTROL, KeyCode.L);
        interact(() -> scene.getFocusOwner()
                .fireEvent(new KeyEvent(KeyEvent.KEY_TYPED, "^", "", KeyCode.UNDEFINED, false, false, false, false)));
        assertThat(model.editor().document().pattern()).endsWith("^");
    }

    private String focus() {
        return seen(() -> scene.getFocusOwner().getId());
    }
}
