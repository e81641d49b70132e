package io.regmend.ui.wiring;

import io.regmend.ui.compare.CompareViewModel;
import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.homework.AuthorViewModel;
import io.regmend.ui.homework.HandInViewModel;
import io.regmend.ui.homework.HandOutViewModel;
import io.regmend.ui.homework.OwnSet;
import io.regmend.ui.homework.SetViewModel;
import io.regmend.ui.lesson.AnswerViewModel;
import io.regmend.ui.lesson.HintsViewModel;
import io.regmend.ui.lesson.LessonViewModel;
import io.regmend.ui.lesson.ProgressViewModel;
import io.regmend.ui.lesson.Stagehand;
import io.regmend.ui.marking.MarkingViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Folders;
import javafx.beans.value.ObservableValue;

/** The view models of teaching and learning. */
public record Classroom(
        LessonViewModel lesson,
        AnswerViewModel answer,
        HintsViewModel hints,
        AuthorViewModel author,
        SetViewModel set,
        HandOutViewModel handOut,
        HandInViewModel handIn,
        MarkingViewModel marking,
        Threads threads) {
    static Classroom of(
            Editor editor,
            FilesViewModel files,
            ExamplesViewModel examples,
            Stagehand stagehand,
            CompareViewModel compare,
            Folders folders,
            FileJobs fileJobs) {
        Threads threads = fileJobs.threads();
        LessonViewModel lesson =
                new LessonViewModel(editor, files, fileJobs, new ProgressViewModel(folders, threads), stagehand);
        AnswerViewModel answer = new AnswerViewModel(editor, lesson, examples, threads);
        OwnSet own = new OwnSet(files, fileJobs);
        MarkingViewModel marking = new MarkingViewModel(editor, lesson, files, fileJobs, compare);
        own.saved().subscribe((before, now) -> now.ifPresent(saved -> marking.noteSaved(saved.set())));
        return new Classroom(
                lesson,
                answer,
                new HintsViewModel(editor, lesson, answer, threads),
                new AuthorViewModel(editor, files, fileJobs, own),
                new SetViewModel(own, fileJobs),
                new HandOutViewModel(own, fileJobs),
                new HandInViewModel(lesson, files, fileJobs),
                marking,
                threads);
    }

    /** Whether a warning would give an answer away, or speak of what the lesson has not taught. */
    ObservableValue<Boolean> withholdsWarnings() {
        return lesson.isOpen();
    }
    /** Whether mismatch labels would give an answer away. */
    ObservableValue<Boolean> isSecretive() {
        return lesson.inExercise().flatMap(on -> lesson.asking().map(asking -> on || asking));
    }
}
