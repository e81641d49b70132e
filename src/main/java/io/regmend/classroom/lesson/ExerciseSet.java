package io.regmend.classroom.lesson;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a teacher hands out as one file.
 *
 * @param hints how many a student may take in each exercise; empty for any number
 */
public record ExerciseSet(String title, OptionalInt hints, List<Lesson> lessons) {
    public static final String SUFFIX = ".regset";
    public static final String MARKDOWN = ".md";

    public static boolean names(String file) {
        return Stream.of(SUFFIX, MARKDOWN).anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
    }

    /**
     * The set in a file of either kind.
     *
     * @throws UnreadableException for a file that is damaged, of another kind, or from a later version
     */
    public static ExerciseSet read(TextFile file) {
        boolean markdown = file.name().toLowerCase(Locale.ROOT).endsWith(MARKDOWN);
        return SetFormat.read(markdown ? SetFormat.FILE.read(LessonFile.tree(file), file) : SetFormat.FILE.read(file));
    }

    public List<Exercise> exercises() {
        return lessons.stream().flatMap(lesson -> lesson.exercises().stream()).toList();
    }

    /** One for each exercise; empty where it has none. */
    public List<String> titles() {
        return lessons.stream()
                .flatMap(lesson -> lesson.pages().stream()
                        .filter(Page.Task.class::isInstance)
                        .map(page ->
                                page.title().isEmpty() && lesson.pages().size() == 1 ? lesson.title() : page.title()))
                .toList();
    }

    public boolean isSealed() {
        return exercises().stream().anyMatch(exercise -> exercise.pattern().isEmpty());
    }

    public ExerciseSet with(Lesson lesson) {
        return new ExerciseSet(
                title, hints, Stream.concat(lessons.stream(), Stream.of(lesson)).toList());
    }

    public ExerciseSet withHints(OptionalInt allowed) {
        return new ExerciseSet(title, allowed, lessons);
    }

    public ExerciseSet withEach(UnaryOperator<Exercise> change) {
        return new ExerciseSet(
                title,
                hints,
                lessons.stream()
                        .map(lesson -> new Lesson(
                                lesson.title(),
                                lesson.pages().stream()
                                        .map(page -> page instanceof Page.Task task
                                                ? new Page.Task(task.title(), change.apply(task.exercise()))
                                                : page)
                                        .toList()))
                        .toList());
    }

    /** A line for each exercise that cannot be solved as it stands. */
    public List<Sentence> faults(Budget budget) {
        List<Exercise> all = exercises();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(index -> all
                        .get(index)
                        .fault(budget)
                        .map(fault -> Messages.of("classroom").sentence("marks.exercise", index + 1, fault))
                        .stream())
                .toList();
    }

    /** As a {@code .regset} file. */
    public byte[] bytes() {
        return JsonFile.bytes(SetFormat.tree(this));
    }
}
