package io.regmend.ui.classroom;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.ExerciseSet;
import io.regmend.classroom.Judge;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.Lesson;
import io.regmend.syntax.Dialect;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Progress;
import io.regmend.workspace.StoredList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The page of a set that is open, if any. An answer is judged on every keystroke, and kept with the student's progress. */
public final class LessonViewModel {
    private static final Messages WORDS = Messages.of("ui");

    private final Editor editor;
    private final FilesViewModel files;
    private final Threads threads;
    private final StoredList notes;
    private final JobLane judge;
    private final ObjectProperty<List<ExerciseSet>> builtIn = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Progress> progress = new SimpleObjectProperty<>(new Progress(List.of()));
    private final ObjectProperty<Optional<Page>> page = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Judgement>> judgement = new SimpleObjectProperty<>(Optional.empty());
    private final Queue<UnaryOperator<Progress>> unwritten = new ConcurrentLinkedQueue<>();
    private List<Page> pages = List.of();

    public LessonViewModel(Editor editor, FilesViewModel files, Folders folders, Threads threads) {
        this.editor = editor;
        this.files = files;
        this.threads = threads;
        notes = Progress.in(folders);
        judge = new JobLane(threads);
        new JobLane(threads).run(budget -> ExerciseSet.builtIn(), builtIn::set, files::say);
        new JobLane(threads).run(budget -> new Progress(notes.read()), progress::set, files::say);
        files.onOpen(this::close);
        editor.unfinished().subscribe((before, now) -> page.get().ifPresent(open -> files.markKept()));
        editor.state().subscribe((before, now) -> {
            if (page.get().isPresent() && !before.document().equals(now.document())) {
                files.markKept();
                if (!before.document().pattern().equals(now.document().pattern())
                        || !before.document().setting().equals(now.document().setting())) {
                    check();
                }
            }
        });
    }

    public ObservableValue<List<ExerciseSet>> builtIn() {
        return builtIn;
    }

    public ObservableValue<Progress> progress() {
        return progress;
    }

    public ObservableValue<Optional<Page>> page() {
        return page;
    }

    public Optional<Exercise> exercise() {
        return page.get().flatMap(Page::exercise);
    }

    public ObservableValue<Boolean> inExercise() {
        return page.map(now -> now.flatMap(Page::exercise).isPresent());
    }

    /** Of the pattern in the editor; empty while it is being judged. */
    public ObservableValue<Optional<Judgement>> judgement() {
        return judgement;
    }

    /** "Classes · exercise 1 of 2", with a tick once it is solved. */
    public ObservableValue<String> heading() {
        return progress.flatMap(done -> page.map(now -> now.map(open -> open.exercise()
                        .map(task -> WORDS.text(
                                (done.isSolved(task) ? "lesson.solved" : "lesson.exercise")
                                        + (open.lesson().exercises().size() == 1 ? ".only" : ""),
                                open.lesson().title(),
                                open.lesson().exercises().indexOf(task) + 1,
                                open.lesson().exercises().size()))
                        .orElse(open.lesson().title()))
                .orElse("")));
    }

    public ObservableValue<Sentence> text() {
        return page.map(now -> now.map(Page::text).orElse(Sentence.EMPTY));
    }

    /** Opens a set at the first page of a lesson. */
    public void open(ExerciseSet set, Lesson lesson) {
        List<Page> all = Page.of(set);
        all.stream().filter(some -> some.lesson().equals(lesson)).findFirst().ifPresent(first -> show(all, first));
    }

    /** Opens a set where the student left off. */
    public void open(ExerciseSet set) {
        set.lessons().stream()
                .filter(lesson -> !lesson.exercises().stream().allMatch(progress.get()::isSolved))
                .findFirst()
                .or(() -> set.lessons().stream()
                        .filter(lesson -> !lesson.exercises().isEmpty())
                        .findFirst())
                .ifPresent(lesson -> open(set, lesson));
    }

    public ObservableValue<Boolean> canTurn(int by) {
        return page.map(now -> neighbour(by).isPresent());
    }

    public void turn(int by) {
        neighbour(by).ifPresent(next -> show(pages, next));
    }

    /** The document stays, as an ordinary one. It keeps course notation only if its pattern needs that. */
    public void leave() {
        Document document = editor.document();
        exercise().filter(task -> document.dialect().course().isPresent()).ifPresent(task -> {
            Dialect outside = document.setting().equals(task.answerSetting())
                    ? task.dialectOutside(document.pattern())
                    : document.dialect().withoutCourse();
            editor.change(document.withDialect(outside), editor.selected());
            files.say(noticeOf(outside));
        });
        close();
    }

    /** Nothing else in the window shows that a pattern outside an exercise is in course notation. */
    static Sentence noticeOf(Dialect dialect) {
        return dialect.course().isPresent() ? Messages.of("tables").sentence("course.kept") : Sentence.EMPTY;
    }

    private void close() {
        judge.cancel();
        page.set(Optional.empty());
        judgement.set(Optional.empty());
    }

    private Optional<Page> neighbour(int by) {
        return page.get()
                .map(now -> pages.indexOf(now) + by)
                .filter(index -> index >= 0 && index < pages.size())
                .map(pages::get);
    }

    private void show(List<Page> all, Page next) {
        files.start(next.document(progress.get()), () -> {
            pages = all;
            page.set(Optional.of(next));
            check();
        });
    }

    private void check() {
        Document document = editor.document();
        judge.cancel();
        judgement.set(Optional.empty());
        exercise().ifPresent(task -> {
            remember(task, document.pattern(), false);
            if (!document.setting().equals(task.answerSetting())) {
                judgement.set(Optional.of(new Judgement.Invalid(WORDS.sentence("lesson.setting"))));
                return;
            }
            judge.run(
                    budget -> Judge.of(task, document.pattern(), budget),
                    found -> {
                        remember(task, document.pattern(), found instanceof Judgement.Correct);
                        judgement.set(Optional.of(found));
                    },
                    reason -> judgement.set(Optional.of(new Judgement.Invalid(reason))));
        });
    }

    /** The changes reach the file in their order, and on top of what another window has written there. */
    private void remember(Exercise task, String answer, boolean correct) {
        if (!answer.equals(progress.get().answerTo(task))
                || (correct && !progress.get().isSolved(task))) {
            progress.set(progress.get().with(task, answer, correct));
            unwritten.add(old -> old.with(task, answer, correct));
            threads.workers()
                    .execute(() -> notes.change(items ->
                            unwritten.remove().apply(new Progress(items)).items()));
        }
    }
}
