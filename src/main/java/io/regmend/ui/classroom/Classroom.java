package io.regmend.ui.classroom;

import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.workspace.Folders;

/** The view models of teaching and learning. */
public record Classroom(
        LessonViewModel lesson, HintsViewModel hints, AuthorViewModel author, MarkingViewModel marking) {
    public static Classroom of(
            Editor editor, FilesViewModel files, ExamplesViewModel examples, Folders folders, FileJobs fileJobs) {
        LessonViewModel lesson = new LessonViewModel(editor, files, folders, fileJobs.threads());
        return new Classroom(
                lesson,
                new HintsViewModel(editor, lesson, examples, fileJobs.threads()),
                new AuthorViewModel(editor, files, fileJobs),
                new MarkingViewModel(editor, lesson, files, fileJobs));
    }
}
