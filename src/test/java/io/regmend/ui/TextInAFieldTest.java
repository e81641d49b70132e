package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stands in a field is unsaved work. */
class TextInAFieldTest extends OpenWindow {
    @TempDir
    Path folder;

    @Test
    void savingTakesANewExampleAndEmptiesItsField() {
        push(KeyCode.CONTROL, KeyCode.E).write("ox.png");
        assertThat(saved().accept()).endsWith("ox.png");
        assertThat(seen(() -> lookup("#add-accept").queryTextInputControl().getText()))
                .isEmpty();
        assertThat(model.files().title().getValue()).isEqualTo("a.regmend – Regmend");
    }

    @Test
    void savingTakesAnEditAndClosesItsField() {
        clickOn("cat.gif").type(KeyCode.F2).write("t");
        assertThat(saved().reject()).containsExactly("cat.gift", "cat-.png");
        assertThat(seen(() -> lookup("#reject .text-field").queryAll())).isEmpty();
        assertThat(scene.getFocusOwner().getId()).isEqualTo("reject");
    }

    @Test
    void bothAreInTheRecoveryCopyAndClosingAsks() throws IOException {
        push(KeyCode.CONTROL, KeyCode.E).write("ox.png");
        clickOn("cat.gif").type(KeyCode.F2).write("t");
        assertThat(seen(() -> model.files().title().getValue())).startsWith("•");
        try (Stream<Path> copies = Files.list(folders.state().resolve("unsaved"))) {
            Path copy = copies.filter(file -> file.toString().endsWith(".json"))
                    .findFirst()
                    .orElseThrow();
            assertThat(copy).content().contains("ox.png", "cat.gift");
        }
        List<String> closed = new ArrayList<>();
        interact(() -> model.files().close(() -> closed.add("closed")));
        assertThat(answers.asked).containsExactly("Save the changes to Untitled?");
        assertThat(closed).isEmpty();
    }

    @Test
    void escapeGivesThemUp() {
        push(KeyCode.CONTROL, KeyCode.E).write("ox").type(KeyCode.ESCAPE);
        clickOn("cat.gif").type(KeyCode.F2).write("t").type(KeyCode.ESCAPE);
        assertThat(seen(() -> model.editor().whole())).isEqualTo(Document.WORKED_EXAMPLE);
        assertThat(model.files().title().getValue()).isEqualTo("Regmend");
    }

    @Test
    void anotherDocumentStartsWithEmptyFields() {
        push(KeyCode.CONTROL, KeyCode.E).write("ox");
        answers.choices.add("discard");
        push(KeyCode.CONTROL, KeyCode.N);
        assertThat(seen(() -> lookup("#add-accept").queryTextInputControl().getText()))
                .isEmpty();
        assertThat(model.editor().whole().accept()).isEmpty();
    }

    @Test
    void anEditThatScrollsOutOfSightIsKept() {
        List<String> many = IntStream.range(0, 300).mapToObj(i -> "n" + i).toList();
        interact(() -> model.editor().change(Document.WORKED_EXAMPLE.withExamples(many, List.of()), Optional.empty()));
        assertThat(seen(() -> model.editor().selected())).contains(new ExampleSlot(Side.ACCEPT, 0));
        type(KeyCode.F2).write("x");
        interact(() -> lookup("#accept").queryListView().scrollTo(250));
        seen(() -> 0);
        assertThat(seen(() -> model.editor().whole().accept()))
                .startsWith("n0x", "n1")
                .hasSize(300);
    }

    private Document saved() {
        Path file = folder.resolve("a.regmend");
        answers.files.add(file);
        push(KeyCode.CONTROL, KeyCode.S);
        seen(() -> 0);
        return DocumentFile.open(file).document();
    }
}
