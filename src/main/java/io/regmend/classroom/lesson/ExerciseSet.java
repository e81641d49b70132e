package io.regmend.classroom.lesson;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.JsonFile;
import io.regmend.exchange.TextFile;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a teacher hands out as one file.
 *
 * @param hints how many hints a student may take in each exercise; empty for no limit
 */
public record ExerciseSet(String title, OptionalInt hints, List<Lesson> lessons) {
    public static final String SUFFIX = ".regset";
    public static final String MARKDOWN = ".md";

    public static boolean names(String file) {
        return Stream.of(SUFFIX, MARKDOWN).anyMatch(file.toLowerCase(Locale.ROOT)::endsWith);
    }

    /**
     * Reads a set from a {@code .regset} file or a Markdown file.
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

    /** The title of each exercise, or an empty string for one that has none. */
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

    public ExerciseSet withTitle(String given) {
        return new ExerciseSet(given, hints, lessons);
    }

    /** Replaces the exercise at an index of {@link #exercises}, and its title. */
    public ExerciseSet withExercise(int index, String name, Exercise exercise) {
        return changedAt(index, (lesson, at) -> {
            List<Page> pages = new ArrayList<>(lesson.pages());
            boolean alone = pages.size() == 1 && pages.get(0).title().isEmpty();
            pages.set(at, new Page.Task(alone ? "" : name, exercise));
            return new Lesson(alone ? name : lesson.title(), pages);
        });
    }

    /** Removes the exercise at an index. If that leaves its lesson with no page, the lesson is removed too. */
    public ExerciseSet without(int index) {
        return changedAt(index, (lesson, at) -> {
            List<Page> pages = new ArrayList<>(lesson.pages());
            pages.remove(at.intValue());
            return new Lesson(lesson.title(), pages);
        });
    }

    public ExerciseSet swapped(int one, int other) {
        return withExercise(one, titles().get(other), exercises().get(other))
                .withExercise(other, titles().get(one), exercises().get(one));
    }

    /** Changes the lesson that holds an exercise. {@code change} gets that lesson and the index of the page in it. */
    private ExerciseSet changedAt(int index, BiFunction<Lesson, Integer, Lesson> change) {
        List<Lesson> changed = new ArrayList<>();
        int passed = 0;
        for (Lesson lesson : lessons) {
            int[] tasks = IntStream.range(0, lesson.pages().size())
                    .filter(at -> lesson.pages().get(at) instanceof Page.Task)
                    .toArray();
            boolean here = index >= passed && index < passed + tasks.length;
            changed.add(here ? change.apply(lesson, tasks[index - passed]) : lesson);
            passed += tasks.length;
        }
        return new ExerciseSet(
                title,
                hints,
                changed.stream().filter(lesson -> !lesson.pages().isEmpty()).toList());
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

    /** The content of the set's {@code .regset} file. */
    public byte[] bytes() {
        return JsonFile.bytes(SetFormat.tree(this));
    }
}
