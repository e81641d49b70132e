package io.regmend.ui.lesson;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.lesson.Course;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.lesson.Lesson;
import io.regmend.classroom.lesson.LiveExample;
import io.regmend.classroom.lesson.Sight;
import io.regmend.syntax.Dialect;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The page of a set that is open, if any. */
public final class LessonViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Prompts.Kind MARKDOWN = new Prompts.Kind("kind.lesson", List.of(ExerciseSet.MARKDOWN));

    private final Editor editor;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final ProgressViewModel progress;
    private final Stagehand stagehand;
    private final ObjectProperty<List<ExerciseSet>> builtIn = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Bookmark>> page = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<OptionalInt> choice = new SimpleObjectProperty<>(OptionalInt.empty());
    private final List<Runnable> turnListeners = new ArrayList<>();
    /** True while one page replaces another, so that the change of document does not close the lesson. */
    private boolean turning;

    public LessonViewModel(
            Editor editor, FilesViewModel files, FileJobs fileJobs, ProgressViewModel progress, Stagehand stagehand) {
        this.editor = editor;
        this.files = files;
        this.fileJobs = fileJobs;
        this.progress = progress;
        this.stagehand = stagehand;
        new JobLane(fileJobs.threads()).run(budget -> Course.tracks(), builtIn::set, files::say);
        files.onOpen(this::close);
        editor.unfinished().subscribe((before, now) -> page.get().ifPresent(open -> files.markKept()));
        editor.state().subscribe((before, now) -> {
            if (page.get().isPresent() && !before.document().equals(now.document())) {
                files.markKept();
            }
        });
    }

    public ObservableValue<List<ExerciseSet>> builtIn() {
        return builtIn;
    }

    public ProgressViewModel progress() {
        return progress;
    }

    public ObservableValue<Optional<Bookmark>> page() {
        return page;
    }

    public ObservableValue<Boolean> isOpen() {
        return page.map(Optional::isPresent);
    }

    /** The open exercise. Empty while a page is being turned, since the document is then no longer its answer. */
    public Optional<Exercise> exercise() {
        return page.get().filter(any -> !turning).flatMap(Bookmark::exercise);
    }

    public ObservableValue<Boolean> inExercise() {
        return page.map(now -> now.flatMap(Bookmark::exercise).isPresent());
    }

    /** The open set, unless it is one of the built-in ones. */
    public ObservableValue<Optional<ExerciseSet>> ownSet() {
        return page.map(
                now -> now.map(Bookmark::set).filter(set -> !builtIn.get().contains(set)));
    }

    /** Calls back when a page has been opened, or the last one closed. */
    void onTurn(Runnable listener) {
        turnListeners.add(listener);
    }

    /** Which answer to the page's question has been picked. */
    public ObservableValue<OptionalInt> choice() {
        return choice;
    }

    /** Whether the page's question is still unanswered. The window must not give the answer away until it is. */
    public ObservableValue<Boolean> asking() {
        return page.flatMap(now -> choice.map(
                picked -> picked.isEmpty() && now.flatMap(Bookmark::prediction).isPresent()));
    }

    public void choose(int index) {
        page.get()
                .filter(any -> choice.get().isEmpty())
                .ifPresent(open -> open.prediction().ifPresent(asked -> {
                    choice.set(OptionalInt.of(index));
                    Sight before = open.shownExample().map(LiveExample::sight).orElse(Sight.USUAL);
                    stagehand.show(asked.then().after(before));
                }));
    }

    /** Opens a set at the first page of a lesson. */
    public void open(ExerciseSet set, Lesson lesson) {
        show(new Bookmark(set, set.lessons().indexOf(lesson), 0));
    }

    /** Opens a set where the student left off. */
    public void open(ExerciseSet set) {
        progress.onceRead(() -> {
            boolean begun = set.exercises().stream()
                    .anyMatch(task -> !progress.get().answerTo(task).isEmpty());
            show(Bookmark.in(set).stream()
                    .filter(some -> begun
                            && some.exercise()
                                    .filter(task -> !progress.get().isSolved(task))
                                    .isPresent())
                    .findFirst()
                    .orElse(new Bookmark(set, 0, 0)));
        });
    }

    public ObservableValue<Boolean> canTurn(int by) {
        return page.map(now -> now.flatMap(open -> open.turned(by)).isPresent());
    }

    public void turn(int by) {
        page.get().flatMap(open -> open.turned(by)).ifPresent(this::show);
    }

    public void show(Bookmark next) {
        progress.onceRead(() -> {
            turning = page.get().isPresent();
            files.start(next.document(progress.get()), () -> {
                turning = false;
                choice.set(OptionalInt.empty());
                page.set(Optional.of(next));
                if (next.exercise().isPresent()) {
                    stagehand.showExercise();
                } else {
                    stagehand.show(next.shownExample().map(LiveExample::sight).orElse(Sight.USUAL));
                }
                turnListeners.forEach(Runnable::run);
            });
            turning = false;
        });
    }

    /** Leaves the lesson. Its document stays as an ordinary one, with course notation only if the pattern needs it. */
    public void leave() {
        Document document = editor.document();
        Optional<Exercise> left = exercise();
        close();
        left.filter(task -> document.dialect().course().isPresent()).ifPresent(task -> {
            Dialect outside = document.setting().equals(task.answerSetting())
                    ? task.dialectOutside(document.pattern())
                    : document.dialect().withoutCourse();
            editor.change(document.withDialect(outside), editor.selected());
            files.markKept();
            files.say(noticeOf(outside));
        });
    }

    /** Writes the Markdown of the open built-in lesson, for a teacher to change. */
    public void saveCopy() {
        page.get()
                .flatMap(open -> Course.fileOf(open.lesson()))
                .ifPresent(file -> fileJobs.write(
                        MARKDOWN, file.name(), () -> file.text().getBytes(StandardCharsets.UTF_8), files::saySaved));
    }

    /** A notice that the pattern is still in course notation. Outside an exercise, nothing else shows that. */
    public static Sentence noticeOf(Dialect dialect) {
        return dialect.course().isPresent() ? Messages.of("tables").sentence("course.kept") : Sentence.EMPTY;
    }

    /** A line such as "Solved ✓ with 2 hints". Empty unless the open exercise is solved. */
    public ObservableValue<String> solved() {
        return progress.value()
                .flatMap(done -> page.map(now -> now.flatMap(Bookmark::exercise)
                        .filter(done::isSolved)
                        .map(done::hintsTaken)
                        .map(hints -> WORDS.text("lesson.solved." + Math.min(2, hints), hints))
                        .orElse("")));
    }

    private void close() {
        if (!turning && page.get().isPresent()) {
            page.set(Optional.empty());
            stagehand.clear();
            turnListeners.forEach(Runnable::run);
        }
    }
}
