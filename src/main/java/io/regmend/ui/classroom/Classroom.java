package io.regmend.ui.classroom;

import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Chores;
import io.regmend.ui.model.Editor;
import io.regmend.workspace.Folders;

/** The view models of teaching and learning. */
public record Classroom(
        LessonViewModel lesson, HintsViewModel hints, AuthorViewModel author, MarkingViewModel marking) {
    public static Classroom of(
            Editor editor, FilesViewModel files, ExamplesViewModel examples, Folders folders, Chores chores) {
        LessonViewModel lesson = new LessonViewModel(editor, files, folders, chores.threads());
        return new Classroom(
                lesson,
                new HintsViewModel(editor, lesson, examples, chores.threads()),
                new AuthorViewModel(editor, files, chores),
                new MarkingViewModel(editor, lesson, files, chores));
    }
}
