package io.regmend.ui.homework;

import static org.assertj.core.api.Assertions.assertThat;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Page;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.testing.Dialects;
import io.regmend.testing.Samples;
import io.regmend.ui.Desk;
import io.regmend.ui.lesson.Bookmark;
import io.regmend.ui.wiring.Classroom;
import io.regmend.workspace.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A teacher writes a set over several sittings, and changes their mind. */
class OwnSetTest {
    @TempDir
    Path folder;

    private final Desk desk = Desk.on("a");
    private final Classroom classroom = desk.model().classroom();
    private final SetViewModel set = classroom.set();
    private Path file;

    @BeforeEach
    void writeThreeExercises() {
        file = folder.resolve("week.regset");
        desk.answers().files.add(file);
        make("a+", "", classroom.author()::saveAsNewSet);
        make("b+", "Bees", classroom.author()::addToOwnSet);
        make("c+", "", classroom.author()::addToOwnSet);
    }

    @Test
    void theFileIsAskedForOnlyOnce() {
        assertThat(onDisk().titles()).containsExactly("Exercise 1", "Bees", "Exercise 3");
        assertThat(classroom.author().ownName()).hasValue("week");
        assertThat(desk.model().files().recent().getValue()).containsExactly(file);
        assertThat(desk.answers().complaints).isEmpty();
    }

    @Test
    void quickChangesAreAllSavedInTheirOrder() {
        desk.act(window -> {
            set.moveDown(0);
            set.moveDown(1);
            set.rename(" Week 3 ");
        });

        assertThat(targets()).containsExactly("b+", "c+", "a+");
        assertThat(onDisk().titles()).containsExactly("Bees", "Exercise 2", "Exercise 3");
        assertThat(onDisk().title()).isEqualTo("Week 3");
    }

    @Test
    void aRemovedExerciseCanBeBroughtBack() {
        desk.act(window -> set.remove(1));
        assertThat(targets()).containsExactly("a+", "c+");
        assertThat(set.canRestore().getValue()).isTrue();

        desk.act(window -> set.restore());
        assertThat(targets()).containsExactly("a+", "b+", "c+");
        assertThat(set.canRestore().getValue()).isFalse();
    }

    @Test
    void theSetKeepsTheNumberOfHintsThatWasHandedOut() {
        desk.act(window -> classroom.handOut().start(() -> {}));
        classroom.handOut().hints().set("2");
        desk.answers().files.add(folder.resolve("students.regset"));

        desk.act(window -> classroom.handOut().saveSet(done -> {}));

        assertThat(onDisk().hints()).hasValue(2);
        assertThat(targets()).containsExactly("a+", "b+", "c+");
    }

    @Test
    void aPythonExerciseTakesOnlyAsciiDigitsUnlessTheTeacherSaysOtherwise() {
        Exercise digits = Exercise.of("\\d+", new Setting(Dialects.PYTHON, Mode.WHOLE_TEXT));

        Exercise made = new ExerciseForm(digits).read().get();
        assertThat(Judge.of(made, "[0-9]+", Budget.unlimited())).isInstanceOf(Judgement.Correct.class);

        ExerciseForm correction = ExerciseForm.of("", made);
        correction.ascii.set(false);
        assertThat(Judge.of(correction.read().get(), "[0-9]+", Budget.unlimited()))
                .isInstanceOf(Judgement.Wrong.class);
        assertThat(ExerciseForm.of("", digits).ascii.get()).isFalse();
    }

    @Test
    void theLastExerciseStays() {
        IntStream.range(0, 3).forEach(time -> desk.act(window -> set.remove(0)));

        assertThat(targets()).containsExactly("c+");
    }

    @Test
    void aCorrectedExerciseKeepsItsKeySoThatAnswersStillBelongToIt() {
        String key = onDisk().exercises().get(1).key();
        ExerciseForm form = set.formOf(1);
        form.target.set("b*");
        form.accept.set("b\n\nε\n");
        form.reject.set("b↵");
        desk.act(window -> set.correct(1, form, () -> {}));

        Exercise corrected = onDisk().exercises().get(1);
        assertThat(corrected.pattern()).hasValue("b*");
        assertThat(corrected.accept()).containsExactly("b", "");
        assertThat(corrected.reject()).containsExactly("b\n");
        assertThat(corrected.key()).isEqualTo(key);
    }

    @ParameterizedTest
    @CsvSource({"x+, b", "(b, never closed"})
    void aCorrectionThatIsUnfitIsRefusedAndChangesNothing(String target, String reason) {
        ExerciseForm form = set.formOf(1);
        form.target.set(target);
        desk.act(window -> set.correct(1, form, () -> {}));

        assertThat(desk.answers().complaints).singleElement().asString().contains(reason);
        assertThat(targets()).containsExactly("a+", "b+", "c+");
    }

    @Test
    void aFileThatAnotherProgramChangedIsNotOverwritten() throws IOException {
        Files.writeString(file, Files.readString(file).replace("Bees", "Wasps"));
        desk.act(window -> set.remove(0));

        assertThat(desk.answers().complaints)
                .singleElement()
                .asString()
                .contains("Another program has changed week.regset");
        assertThat(onDisk().titles()).containsExactly("Exercise 1", "Wasps", "Exercise 3");
    }

    @Test
    void aMarkdownSetIsListedButNeverRewritten() {
        desk.answers().files.add(Samples.file("week.md"));
        desk.act(window -> classroom.handOut().choose(() -> {}));

        assertThat(set.rows().getValue()).hasSize(3);
        assertThat(set.isLocked().getValue()).isTrue();
        assertThat(classroom.author().ownName()).isEmpty();
    }

    @Test
    void exercisesOfALessonWithSeveralPagesMoveWithoutItsOtherPages() {
        ExerciseSet lesson =
                ExerciseSet.read(TextFile.read(Samples.file("week.md").toString()));

        assertThat(lesson.swapped(0, 2).swapped(2, 0)).isEqualTo(lesson);
        assertThat(lesson.without(0).exercises()).isEqualTo(lesson.exercises().subList(1, 3));
        assertThat(lesson.without(0).lessons().get(0).pages().get(0)).isInstanceOf(Page.Reading.class);
    }

    @Test
    void aPatternThatWasSavedAsAnExerciseIsNotUnsavedWork() {
        desk.act(window -> window.files().startNew());

        assertThat(desk.answers().asked).isEmpty();
        assertThat(desk.document().pattern()).isEmpty();
    }

    @Test
    void aSetThatWasOpenedIsAmongTheRecentFiles() {
        desk.act(window -> window.exchange().take(file));

        assertThat(desk.model().files().recent().getValue()).containsExactly(file);
    }

    @Test
    void aStudentWhoPlaysOnAfterSolvingKeepsTheRightAnswer() {
        desk.act(window -> window.exchange().take(file));
        desk.type("aa*");
        desk.type("aa*b");

        assertThat(desk.diagnosis()).startsWith("Your earlier, correct answer is kept.");
        assertThat(classroom
                        .lesson()
                        .progress()
                        .get()
                        .answerTo(onDisk().exercises().get(0)))
                .isEqualTo("aa*");
    }

    @Test
    void aSolvedExerciseWhoseStoredAnswerIsWrongTakesNewAnswersAgain() {
        desk.act(window -> window.exchange().take(file));
        desk.type("aa*");
        ExerciseForm form = set.formOf(0);
        form.target.set("a*");
        desk.act(window -> set.correct(0, form, () -> {}));
        desk.act(window -> classroom.lesson().show(new Bookmark(onDisk(), 0, 0)));

        desk.type("a?");

        assertThat(desk.diagnosis()).doesNotContain("earlier");
        assertThat(classroom
                        .lesson()
                        .progress()
                        .get()
                        .answerTo(onDisk().exercises().get(0)))
                .isEqualTo("a?");
    }

    @Test
    void marksSayWhenATargetWasCorrectedAfterThem() throws IOException {
        Path answers =
                Files.writeString(folder.resolve("answers.csv"), "name,Exercise 1,Bees,Exercise 3\nAda,a+,b*,c+\n");
        desk.answers().files.addAll(List.of(file, answers));
        desk.act(window -> classroom.marking().markSetFromTable(() -> {}));
        desk.act(window -> set.moveDown(1));
        assertThat(classroom.marking().caveats().getValue()).isEmpty();

        ExerciseForm form = set.formOf(2);
        form.target.set("b*");
        desk.act(window -> set.correct(2, form, () -> {}));

        assertThat(classroom.marking().caveats().getValue())
                .singleElement()
                .asString()
                .endsWith("Mark the answers again.");
    }

    private void make(String target, String title, Consumer<Runnable> save) {
        desk.act(window -> window.editor()
                .open(new Document(
                        target, Dialects.JAVA, Mode.WHOLE_TEXT, List.of(target.substring(0, 1)), List.of())));
        ExerciseForm form = classroom.author().start();
        form.title.set(title);
        form.statement.set("Some of one letter.");
        desk.act(window -> save.accept(() -> {}));
    }

    private ExerciseSet onDisk() {
        return ExerciseSet.read(TextFile.read(file.toString()));
    }

    private List<String> targets() {
        return onDisk().exercises().stream()
                .map(exercise -> exercise.pattern().orElseThrow())
                .toList();
    }
}
