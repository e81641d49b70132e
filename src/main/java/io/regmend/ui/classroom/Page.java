package io.regmend.ui.classroom;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.ExerciseSet;
import io.regmend.classroom.Lesson;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import io.regmend.workspace.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One screen of a set: the explanation of a lesson, or one of its exercises. */
public record Page(Lesson lesson, Optional<Exercise> exercise) {
    static List<Page> of(ExerciseSet set) {
        List<Page> pages = new ArrayList<>();
        for (Lesson lesson : set.lessons()) {
            if (!lesson.explanation().isEmpty()) {
                pages.add(new Page(lesson, Optional.empty()));
            }
            lesson.exercises().forEach(exercise -> pages.add(new Page(lesson, Optional.of(exercise))));
        }
        return pages;
    }

    Sentence text() {
        return Sentence.marked(exercise.map(Exercise::statement).orElse(lesson.explanation()));
    }

    /** The lesson's live example, or the exercise's examples with the student's own answer. */
    Document document(Progress progress) {
        return exercise.map(task -> new Document(
                        progress.answerTo(task),
                        task.answerSetting().dialect(),
                        task.setting().mode(),
                        task.accept(),
                        task.reject()))
                .or(() -> lesson.example().map(Document::of))
                .orElse(Document.WORKED_EXAMPLE);
    }
}
