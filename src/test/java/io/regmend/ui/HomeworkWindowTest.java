package io.regmend.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.hint.Hints;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.TextFile;
import io.regmend.match.Mode;
import io.regmend.testing.Dialects;
import io.regmend.testing.Samples;
import io.regmend.ui.homework.AuthorView;
import io.regmend.ui.homework.ExerciseForm;
import io.regmend.ui.homework.HandOutView;
import io.regmend.ui.lesson.Bookmark;
import io.regmend.ui.marking.MarkingView;
import io.regmend.ui.marking.MarkingViewModel;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.pattern.Mark;
import io.regmend.ui.wiring.Classroom;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

class HomeworkWindowTest extends OpenWindow {
    @TempDir
    Path folder;

    @Test
    void aQuestionHidesTheOutcomeUntilItIsAnswered() {
        openWeek(0);
        assertThat(textOf("#lesson-text")).contains("a*b ends in b.");
        assertThat(textOf("#diagnosis")).startsWith("Pick an answer");
        assertThat(seen(() -> model.steps().step())).isOne();

        clickOn("#choice-1");

        assertThat(textOf("#why")).isEqualTo("Not quite. It has no b.");
        assertThat(textOf("#diagnosis")).isEqualTo("The whole text matches.");
    }

    @Test
    void anUntouchedExerciseHasNoErrorAndItsFigure() {
        openWeek(2);

        assertThat(textOf("#diagnosis")).startsWith("Type your pattern");
        assertThat(model.analysis().broken().getValue()).isFalse();
        assertThat(textOf("#question-figure")).contains("States: 2");
        assertThat(model.arrangement().shows(Arrangement.Area.FIXES).getValue()).isFalse();

        interact(model.classroom().lesson()::leave);
        assertThat(model.arrangement().shows(Arrangement.Area.FIXES).getValue()).isTrue();
    }

    @Test
    void aHintOutlastsATurnOfThePage() {
        openWeek(1);
        write("a*b");
        seen(() -> true);
        clickOn("#hint");
        for (int by : List.of(1, -1)) {
            seen(() -> true);
            interact(() -> model.classroom().lesson().turn(by));
        }

        assertThat(seen(() -> lookup("#hints .hint").queryAll())).hasSize(1);
        assertThat(model.classroom().hints().nextName().getValue())
                .isEqualTo(Messages.of("ui").text("hints.another"));
    }

    @Test
    void hintsAreCountedAndEndWhereTheTeacherSaid() {
        openWeek(1);
        write("a*b");
        assertThat(textOf("#diagnosis")).isEqualTo("Your pattern should match bb, but does not.");

        for (int hints = 1; hints <= 2; hints++) {
            clickOn("#hint");
            assertThat(seen(() -> lookup("#hints .hint").queryAll())).hasSize(hints);
        }
        assertThat(seen(() -> lookup("#hint").query().isVisible())).isFalse();
        assertThat(model.pattern().picture().getValue().marks())
                .extracting(Mark::kind)
                .containsOnlyOnce(Mark.Kind.ERROR)
                .doesNotContain(Mark.Kind.MISMATCH);
        clickOn("#step-counterexample");
        assertThat(seen(() -> model.editor().document().accept())).containsExactly("ab", "bb");

        interact(() -> model.pattern().type("Σ*b"));
        assertThat(textOf("#diagnosis")).startsWith("Correct");
        assertThat(model.classroom().lesson().solved().getValue()).isEqualTo("Solved ✓ with 2 hints");
    }

    @Test
    void aSetIsMadeSealedAnsweredAndMarked() throws IOException {
        Path own = folder.resolve("own.regset");
        Path sealed = folder.resolve("sealed.regset");
        Path handedIn = Files.createDirectory(folder.resolve("in"));
        answers.files.addAll(List.of(own, sealed, handedIn.resolve("ann.reganswers"), handedIn));
        Classroom classroom = model.classroom();
        interact(() -> {
            model.files().start(new Document("[A-Z]b+", Dialects.JAVA, Mode.WHOLE_TEXT, List.of("Abb"), List.of()));
            ExerciseForm form = classroom.author().start();
            form.statement.set("A capital, then some `b`.");
            form.start.set("[A-z]b+");
            classroom
                    .author()
                    .saveAsNewSet(() -> classroom
                            .handOut()
                            .start(() -> classroom
                                    .handOut()
                                    .saveSet(saved -> model.exchange().take(sealed))));
        });
        assertThat(textOf("#lesson-text")).isEqualTo("A capital, then some b.");
        assertThat(sealed).content().doesNotContain("[A-Z]");
        assertThat(model.editor().document().pattern()).isEqualTo("[A-z]b+");
        assertThat(model.pitfalls().first().getValue()).isEmpty();

        for (int hints = 0; hints < Hints.MOST; hints++) {
            seen(() -> true);
            clickOn("#hint");
        }
        seen(() -> true);
        clickOn("#apply-hint");
        assertThat(textOf("#diagnosis")).startsWith("Correct");
        interact(() -> {
            classroom.handIn().name().set("Ann");
            classroom
                    .handIn()
                    .save(() -> classroom
                            .marking()
                            .markSetFromFolder(() -> new MarkingView(classroom.marking(), scene).show()));
        });

        assertThat(seen(() -> classroom.marking().caption().getValue())).isEqualTo("1 student, with 1.0 of 1 correct");
        assertThat(classroom.marking().lines().getValue().get(0).hints()).isEqualTo("3");
        assertThat(seen(() -> lookup("#totals").queryTableView().getItems())).hasSize(1);
        assertThat(answers.complaints).isEmpty();
        interact(() -> lookup("#totals").query().getScene().getWindow().hide());
    }

    @Test
    void aWrongAnswerOpensFromTheMarksAtItsCounterexample() throws IOException {
        answers.files.addAll(List.of(
                Samples.file("week.md"),
                Files.writeString(folder.resolve("class.csv"), "Name,Q1,Q2,Q3\nAnn,a*b,a*b,aa*\n")));
        MarkingViewModel marking = model.classroom().marking();
        interact(() -> marking.markSetFromTable(() -> marking.exercise().set(OptionalInt.of(1))));

        assertThat(seen(() -> marking.caption().getValue())).isEqualTo("0 correct, 1 wrong, 0 invalid");
        interact(() -> marking.open(marking.mistakes().getValue().get(0).first()));
        assertThat(seen(() -> model.editor().document().accept()))
                .startsWith("ba")
                .hasSizeGreaterThan(3);
        assertThat(model.editor().document().reject()).isNotEmpty();
        assertThat(model.compare().open().get()).isTrue();
        assertThat(model.compare().other().get())
                .isEqualTo(
                        ExerciseSet.read(TextFile.read(Samples.file("week.md").toString()))
                                .exercises()
                                .get(1)
                                .pattern()
                                .orElseThrow());
    }

    @Test
    void theWindowTakesNoKeysWhileItsFormIsOpen() {
        Node editor = lookup("#diagnosis").query();
        List<Event> arrived = new ArrayList<>();
        interact(() -> editor.addEventFilter(KeyEvent.ANY, arrived::add));
        KeyEvent key = new KeyEvent(KeyEvent.KEY_TYPED, "x", "", KeyCode.UNDEFINED, false, false, false, false);

        interact(() -> AuthorView.show(model.classroom().author(), editor.getScene()));
        interact(() -> Event.fireEvent(editor, key));
        assertThat(arrived).isEmpty();

        interact(() -> lookup("#statement").query().getScene().getWindow().hide());
        interact(() -> Event.fireEvent(editor, key));
        assertThat(arrived).hasSize(1);
    }

    @Test
    void aFormThatLosesItsBoundsGetsThemBack() throws TimeoutException {
        Stage[] form = new Stage[1];
        interact(() -> {
            AuthorView.show(model.classroom().author(), scene);
            form[0] = (Stage) lookup("#statement").query().getScene().getWindow();
            form[0].setWidth(200);
            form[0].setHeight(200);
        });

        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, () -> form[0].getWidth() > 200);

        assertThat(seen(() -> form[0].getWidth()))
                .isGreaterThanOrEqualTo(form[0].getScene().getRoot().prefWidth(-1));
        interact(form[0]::hide);
    }

    private void openWeek(int page) {
        interact(() -> model.classroom()
                .lesson()
                .show(new Bookmark(
                        ExerciseSet.read(TextFile.read(Samples.file("week.md").toString())), 0, page)));
        seen(() -> true);
    }

    @Test
    void anExerciseIsCorrectedFromTheListOfItsSet() throws IOException {
        Path own = Files.copy(Samples.file("exercises-1.regset"), folder.resolve("own.regset"));
        answers.files.add(own);
        Classroom classroom = model.classroom();
        interact(() -> classroom.handOut().start(() -> HandOutView.show(classroom.handOut(), classroom.set(), scene)));
        seen(() -> true);

        clickOn("#edit-0");
        interact(() -> lookup("#statement").queryTextInputControl().setText("Reworded."));
        clickOn("#save-exercise");

        assertThat(seen(() -> lookup("#statement").tryQuery())).isEmpty();
        assertThat(own).content().contains("Reworded.");
        interact(() -> lookup("#set-rows").query().getScene().getWindow().hide());
    }

    @Test
    void hintsThatWereTakenAreShownAgainInTheNextSitting() {
        openWeek(1);
        write("a*b");
        seen(() -> true);
        clickOn("#hint");
        List<Sentence> taken = seen(() -> model.classroom().hints().shown().getValue());

        Desk later = Desk.on(Work.untitled(Document.WORKED_EXAMPLE), Recovery.in(Desk.scratch()), folders);
        later.act(window -> window.classroom()
                .lesson()
                .show(model.classroom().lesson().page().getValue().orElseThrow()));

        assertThat(later.model().classroom().hints().shown().getValue())
                .hasSize(1)
                .isEqualTo(taken);
    }
}
