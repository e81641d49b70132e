package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Prose;
import io.regmend.classroom.Target;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Lesson;
import io.regmend.classroom.lesson.Page;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.testing.Dialects;
import io.regmend.testing.Tables;
import io.regmend.testing.Workbooks;
import io.regmend.ui.marking.MarkingView;
import io.regmend.ui.marking.MarkingViewModel;
import io.regmend.ui.parts.Dialogs;
import io.regmend.workspace.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesWindowTest extends OpenWindow {
    @TempDir
    Path folder;

    @AfterEach
    void closeWhatIsStillOpen() {
        interact(() -> List.copyOf(Window.getWindows()).stream()
                .filter(window -> !window.equals(scene.getWindow()))
                .forEach(Window::hide));
    }

    @Test
    void escapeShutsAnOpenMenuAndThenThePreview() throws IOException {
        preview("list.csv", Tables.bytes("text,expected↵p,yes"));
        MenuButton menu = seen(() -> lookup("#pick-encoding").queryAs(MenuButton.class));
        Window dialog = menu.getScene().getWindow();
        clickOn(menu);

        type(KeyCode.ESCAPE);
        assertThat(seen(() -> List.of(menu.isShowing(), dialog.isShowing()))).containsExactly(false, true);
        type(KeyCode.ESCAPE);
        assertThat(seen(dialog::isShowing)).isFalse();
        assertThat(seen(() -> model.editor().document().accept())).isEmpty();
    }

    @Test
    void thePreviewShowsTheReadingAndFollowsEachChoice() throws IOException {
        preview(
                "list.csv",
                Tables.text("Input;Wanted;Note↵ёж;match;↵7;no match;short").getBytes("windows-1251"));
        assertThat(label("#table-notes")).contains("read as Windows-1252", "Left out: column 3 \"Note\"");
        assertThat(label("#pick-separator")).isEqualTo("Semicolon");

        choose("encoding", "Cyrillic");
        assertThat(rows()).isEqualTo("[[2, should match, ёж], [3, should not match, 7]]");
        choose("side", "None");
        choose("fixed", "Should not match");
        assertThat(label("#table-tally")).isEqualTo("0 should match, 2 should not.");
        choose("separator", "Whole lines");
        choose("header", "Row 1");
        assertThat(seen(() -> model.editor().document().reject())).isEmpty();

        clickOn("Import");
        assertThat(seen(() -> model.editor().document().reject())).containsExactly("ёж;match;", "7;no match;short");
    }

    @Test
    void nothingIsImportedWhileTheReadingIsUnclearOrStale() throws IOException {
        preview(
                "two.xlsx",
                new Workbooks().sheet("One", "p⇥q").sheet("Two", "r⇥s").bytes());
        assertThat(label("#table-problem")).startsWith("Which sheet");
        choose("sheet", "2. Two");
        assertThat(label("#table-problem")).startsWith("Which column");
        assertThat(rows()).isEqualTo("[[1, r, s]]");
        assertThat(lookup("Import").query().isDisabled()).isTrue();

        choose("text", "Column 2");
        assertThat(rows()).isEqualTo("[[1, should match, s]]");
        choose("text", "Column 1");
        assertThat(lookup("Import").query().isDisabled()).isTrue();

        clickOn("Cancel");
        assertThat(seen(() -> model.editor().document().accept())).isEmpty();
    }

    @Test
    void theMarksNameTheirColumnsAndSpareTheirFile() throws IOException {
        Path table = mark("x+y", "Name,Response 1,Response 2↵Ab,x*,x U y↵Cd,y*,y²");
        MarkingViewModel marking = model.classroom().marking();
        assertThat(label("#table-problem")).isEqualTo("Which column of \"class.csv\" has the answers?");

        choose("answer", "3. Response 2");
        assertThat(List.of(
                        label("#pick-name"),
                        label("#pick-answer"),
                        marking.caption().getValue()))
                .containsExactly("1. Name", "3. Response 2", "1 correct, 1 wrong, 0 invalid");

        answers.files.add(table);
        clickOn("Save as CSV…");
        assertThat(seen(() -> answers.complaints)).singleElement().asString().contains("would be lost");
        assertThat(table).content().startsWith("Name,Response 1");
    }

    @Test
    void anOpenedAnswerIsTheStudentsTextWithTheMeaningThatWasMarked() throws IOException {
        mark("x+y", "Name,Answer↵Ab,x U y U y²");
        answers.choices.add("discard");

        clickOn(seen(() -> lookup("Open").queryButton()));
        assertThat(seen(() -> model.editor().document().pattern())).isEqualTo("x U y U y²");
        assertThat(model.editor().document().reject()).startsWith("yy").doesNotContain("x", "y");
        assertThat(model.diagnosis().line().getValue().sentence().text()).contains("should not");
        assertThat(model.files().notice().getValue().text()).contains("course notation");
    }

    @Test
    void anExerciseStepsCourseNotationAsItJudgesIt() {
        Exercise exercise = new Exercise(
                Prose.plain("Two"),
                new Setting(Dialects.TEXTBOOK, Mode.WHOLE_TEXT),
                List.of("xx"),
                List.of(),
                new Target.Written("xx"),
                Exercise.Extras.NONE);
        interact(() -> model.classroom()
                .lesson()
                .open(new ExerciseSet(
                        "", OptionalInt.empty(), List.of(new Lesson("", List.of(new Page.Task("", exercise)))))));

        interact(() -> model.pattern().type("x^2"));
        assertThat(textOf("#diagnosis")).startsWith("Correct");
        assertThat(model.diagnosis().line().getValue().outcome().name()).isEqualTo("PASSES");

        interact(() -> model.pattern().type("xx"));
        interact(model.classroom().lesson()::leave);
        assertThat(model.editor().document().dialect()).isEqualTo(Dialects.TEXTBOOK);
    }

    private void preview(String name, byte[] content) throws IOException {
        Path file = Files.write(folder.resolve(name), content);
        interact(() -> {
            answers.dialogs = Optional.of(new Dialogs(scene.getWindow()));
            model.files().startNew();
            model.exchange().take(file);
        });
    }

    private Path mark(String target, String table) throws IOException {
        Path file = Files.write(folder.resolve("class.csv"), Tables.bytes(table));
        answers.files.add(file);
        interact(() -> {
            MarkingViewModel marking = model.classroom().marking();
            model.files().start(new Document(target, Dialects.TEXTBOOK, Mode.WHOLE_TEXT, List.of(), List.of()));
            marking.markTable(() -> new MarkingView(marking, scene).show());
        });
        return file;
    }

    /** The reading that follows is left for {@link #seen} to run. */
    private void choose(String chooser, String option) {
        MenuButton menu = seen(() -> lookup("#pick-" + chooser).queryAs(MenuButton.class));
        assertThat(menu.getParent().isVisible()).isTrue();
        interact(() -> menu.getItems().stream()
                .filter(item -> item.getText().startsWith(option))
                .findFirst()
                .orElseThrow()
                .fire());
    }

    private String label(String query) {
        return seen(() -> lookup(query).queryAs(Labeled.class).getText());
    }

    private String rows() {
        return seen(() -> lookup(".grid").queryTableView().getItems().toString());
    }
}
