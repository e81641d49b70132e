package io.regmend.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EditorTest {
    private final Editor editor = new Editor(Document.WORKED_EXAMPLE.withPattern(""));

    @Test
    void undoesARunOfTypingAndARunOfErasingEachAsOne() {
        List.of("a", "ab", "abc", "ab", "a").forEach(editor::type);

        assertThat(undoAll()).containsExactly("abc", "");
    }

    @Test
    void typingElsewhereOrPastingStartsANewStep() {
        List.of("a", "ab", "xab", "xyzwab").forEach(editor::type);

        assertThat(undoAll()).containsExactly("xab", "ab", "");
    }

    @Test
    void aChangeNeverMergesWithTheTypingAroundIt() {
        editor.type("a");
        editor.change(editor.document().withPattern("ab"), Optional.empty());
        editor.type("abc");

        assertThat(undoAll()).containsExactly("ab", "a", "");
    }

    @Test
    void redoLastsUntilTheNextChange() {
        editor.type("a");
        editor.undo();
        editor.redo();
        assertThat(editor.document().pattern()).isEqualTo("a");

        editor.undo();
        editor.type("b");
        assertThat(editor.canRedo()).isFalse();
    }

    private List<String> undoAll() {
        List<String> patterns = new ArrayList<>();
        while (editor.canUndo()) {
            editor.undo();
            patterns.add(editor.document().pattern());
        }
        return patterns;
    }
}
