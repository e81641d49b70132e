package io.regmend.ui.lesson;

import io.regmend.claim.Claims;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Lesson;
import io.regmend.classroom.lesson.LiveExample;
import io.regmend.classroom.lesson.Page;
import io.regmend.classroom.lesson.Prediction;
import io.regmend.flavor.Flavors;
import io.regmend.match.Mode;
import io.regmend.syntax.Dialect;
import io.regmend.workspace.Document;
import io.regmend.workspace.Progress;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A page of a set. */
public record Bookmark(ExerciseSet set, int lessonIndex, int pageIndex) {
    /** All pages of a set, in order. */
    static List<Bookmark> in(ExerciseSet set) {
        return IntStream.range(0, set.lessons().size())
                .boxed()
                .flatMap(lesson -> IntStream.range(
                                0, set.lessons().get(lesson).pages().size())
                        .mapToObj(page -> new Bookmark(set, lesson, page)))
                .toList();
    }

    public Lesson lesson() {
        return set.lessons().get(lessonIndex);
    }

    public Page page() {
        return lesson().pages().get(pageIndex);
    }

    public Optional<Exercise> exercise() {
        return page() instanceof Page.Task task ? Optional.of(task.exercise()) : Optional.empty();
    }

    Optional<LiveExample> example() {
        return page() instanceof Page.Reading reading ? reading.example() : Optional.empty();
    }

    Optional<Prediction> prediction() {
        return page() instanceof Page.Reading reading ? reading.prediction() : Optional.empty();
    }

    /** The next page or, with -1, the previous one. It may be in a neighbouring lesson. */
    Optional<Bookmark> turned(int by) {
        if (pageIndex + by >= 0 && pageIndex + by < lesson().pages().size()) {
            return Optional.of(new Bookmark(set, lessonIndex, pageIndex + by));
        }
        return Optional.of(lessonIndex + by)
                .filter(next -> next >= 0 && next < set.lessons().size())
                .map(next -> new Bookmark(
                        set, next, by > 0 ? 0 : set.lessons().get(next).pages().size() - 1));
    }

    /** Whether every lesson has one page, as in much homework. The pages are then numbered under the set's title. */
    boolean isInPlainList() {
        return set.lessons().stream().allMatch(some -> some.pages().size() == 1);
    }

    /** The pages that are numbered together with this one: those of its lesson, or all pages of a plain list. */
    List<Bookmark> siblings() {
        return in(set).stream()
                .filter(other -> other.lessonIndex == lessonIndex || isInPlainList())
                .toList();
    }

    /**
     * The document for this page. In an exercise it has the student's answer and the exercise's examples. Otherwise it
     * is the page's live example, or that of the nearest earlier page that has one.
     */
    Document document(Progress progress) {
        return exercise()
                .map(task -> new Document(
                        progress.answerTo(task).isEmpty() ? task.extras().start() : progress.answerTo(task),
                        task.answerSetting().dialect(),
                        task.setting().mode(),
                        task.accept(),
                        task.reject()))
                .or(() -> shownExample()
                        .map(live -> Document.of(live.problem())
                                .withText(live.text())
                                .withClaims(Claims.NONE.withInText(live.claims()))))
                .orElseGet(() ->
                        new Document("", Dialect.of(Flavors.FOR_NEW_WORK), Mode.WHOLE_TEXT, List.of(), List.of()));
    }

    Optional<LiveExample> shownExample() {
        return IntStream.iterate(pageIndex, index -> index >= 0, index -> index - 1)
                .mapToObj(index -> new Bookmark(set, lessonIndex, index).example())
                .flatMap(Optional::stream)
                .findFirst()
                .filter(any -> exercise().isEmpty());
    }
}
