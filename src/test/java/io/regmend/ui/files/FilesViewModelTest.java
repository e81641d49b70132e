package io.regmend.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.syntax.Flag;
import io.regmend.testing.Dialects;
import io.regmend.ui.Desk;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFile;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesViewModelTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Path file;

    @BeforeEach
    void start() {
        desk = open(Work.untitled(Document.WORKED_EXAMPLE));
        file = folder.resolve("my work.regmend");
    }

    @Test
    void theTitleMarksUnsavedChangesUntilTheyAreSavedOrUndone() {
        desk.type("a+");
        assertThat(title()).isEqualTo("• Untitled – Regmend");

        save();
        assertThat(title()).isEqualTo("my work.regmend – Regmend");
        assertThat(DocumentFile.open(file).document()).isEqualTo(desk.document());
        assertThat(desk.model().files().recent().getValue()).containsExactly(file);

        desk.type("other");
        desk.act(window -> window.editor().undo());
        assertThat(title()).isEqualTo("my work.regmend – Regmend");
    }

    @Test
    void closingAsksAndAFailedSaveKeepsTheWindowAndTheWork() {
        List<String> closed = new ArrayList<>();
        desk.type("a+");
        desk.act(window -> window.files().close(() -> closed.add("cancelled")));
        desk.answers().choices.add("save");
        desk.answers().files.add(folder.resolve("missing/a.regmend"));
        desk.act(window -> window.files().close(() -> closed.add("failed")));

        assertThat(closed).isEmpty();
        assertThat(desk.answers().complaints)
                .singleElement()
                .asString()
                .contains("was not saved", "its folder does not exist");
        assertThat(title()).startsWith("•");

        desk.answers().choices.add("save");
        desk.answers().files.add(file);
        desk.act(window -> window.files().close(() -> closed.add("saved")));
        assertThat(closed).containsExactly("saved");
        assertThat(Recovery.orphans(new Folders(folder, folder))).isEmpty();
    }

    @Test
    void aSaveThatFailsLeavesTheOldFileWhole() throws IOException {
        save();
        String before = Files.readString(file);

        desk.model()
                .editor()
                .change(desk.document().withExamples(List.of("\1".repeat(9_000_000)), List.of()), Optional.empty());
        desk.type("(");
        desk.act(window -> window.files().save());

        assertThat(desk.answers().complaints).singleElement().asString().contains("larger than the limit");
        assertThat(file).hasContent(before);
    }

    @Test
    void anotherPersonsChangesAreNotOverwrittenUnasked() {
        save();
        Document theirs = Document.WORKED_EXAMPLE.withPattern("theirs");
        DocumentFile.save(file, theirs);
        desk.type("mine");

        desk.act(window -> window.files().save());
        assertThat(desk.answers().asked).containsExactly("my work.regmend was changed by someone else");
        assertThat(DocumentFile.open(file).document()).isEqualTo(theirs);

        desk.answers().choices.add("overwrite");
        desk.act(window -> window.files().save());
        assertThat(DocumentFile.open(file).document().pattern()).isEqualTo("mine");
    }

    @Test
    void aDamagedFileIsLeftAloneAndSoIsTheWork() throws IOException {
        Files.writeString(file, "{\"format\": \"regmend-document\",\n \"version\": 1, \"patt");
        desk.type("mine");

        desk.act(window -> window.exchange().take(file));

        assertThat(desk.answers().complaints).singleElement().asString().contains("is damaged", "line 2");
        assertThat(desk.answers().asked).isEmpty();
        assertThat(desk.document().pattern()).isEqualTo("mine");
    }

    @Test
    void examplesGoOutWithVerdictsAndComeBackOnTheirSides() throws IOException {
        Path table = folder.resolve("examples.csv");
        desk.answers().files.add(table);
        desk.act(window -> window.exchange().exportExamples());
        assertThat(Files.readAllLines(table))
                .contains("cat-7.jpeg,match,mismatch,fail", "cat.gif,no match,mismatch,pass");

        desk.act(window -> window.files().startNew());
        desk.act(window -> window.exchange().take(table));
        assertThat(desk.document()).isEqualTo(Document.WORKED_EXAMPLE.withPattern(""));
    }

    @Test
    void aNewDocumentDropsTheFlagsOfTheOldPattern() {
        desk.act(window -> window.editor()
                .change(
                        desk.document()
                                .withDialect(
                                        Dialects.PYTHON.with(Flag.IGNORE_CASE).with(Flag.ASCII)),
                        Optional.empty()));
        desk.answers().choices.add("discard");

        desk.act(window -> window.files().startNew());

        assertThat(desk.document().pattern()).isEmpty();
        assertThat(desk.document().dialect().flagLetters()).isEqualTo("a");
    }

    @Test
    void plainLinesGoToTheSideThatTheUserPicks() throws IOException {
        Path lines = Files.writeString(folder.resolve("bad.txt"), "a,b\n\nc\n");
        desk.answers().choices.add("reject");

        desk.act(window -> window.exchange().take(lines));

        assertThat(desk.document().reject()).endsWith("a,b", "c");
    }

    private void save() {
        desk.answers().files.add(file);
        desk.act(window -> window.files().save());
    }

    private String title() {
        return desk.model().files().title().getValue();
    }

    private Desk open(Work work) {
        Folders folders = new Folders(folder, folder);
        return Desk.on(work, Recovery.in(folders), folders);
    }
}
