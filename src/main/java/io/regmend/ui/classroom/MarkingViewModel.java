package io.regmend.ui.classroom;

import io.regmend.classroom.AnswerLayout;
import io.regmend.classroom.AnswerSheet;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.Marking;
import io.regmend.exchange.table.Csv;
import io.regmend.exchange.table.PartUse;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.TableReading;
import io.regmend.ui.tables.PicksViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Marks a table of answers against the open exercise or, where there is none, the open pattern. */
public final class MarkingViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Prompts.Kind ANSWERS =
            new Prompts.Kind("kind.answers", List.of(".csv", ".tsv", ".xlsx", ".txt"));
    private static final Prompts.Kind TABLE = new Prompts.Kind("kind.table", List.of(".csv"));
    private static final int PERCENT = 100;

    /** How far the marking is, and its result once it is done. */
    private record State(int done, int all, Optional<Marking> marking) {}

    /** The table that is being marked, and what against. */
    private record Task(
            Path file, Exercise exercise, TableReading<List<AnswerSheet.Answer>> reading, PicksViewModel picks) {}

    private final Editor editor;
    private final LessonViewModel lesson;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final JobLane lane;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(new State(0, 1, Optional.empty()));
    private final ObjectProperty<Task> task = new SimpleObjectProperty<>();
    private Subscription following = Subscription.EMPTY;

    public MarkingViewModel(Editor editor, LessonViewModel lesson, FilesViewModel files, FileJobs fileJobs) {
        this.editor = editor;
        this.lesson = lesson;
        this.files = files;
        this.fileJobs = fileJobs;
        lane = new JobLane(fileJobs.threads());
    }

    /** Asks for the file, and runs {@code started} once it has been read. */
    public void start(Runnable started) {
        Document document = editor.document();
        Exercise exercise = lesson.exercise()
                .orElse(new Exercise("", document.setting(), List.of(), List.of(), document.pattern()));
        TableReading.Use<List<AnswerSheet.Answer>> use = new TableReading.Use<>(
                budget -> new AnswerLayout(exercise, budget),
                (layout, budget) -> AnswerSheet.in(layout, exercise, budget));
        fileJobs.prompts()
                .fileToOpen(ANSWERS)
                .ifPresent(path -> TableReading.open(path, use, fileJobs, "marking.failed", reading -> {
                    following.unsubscribe();
                    task.set(new Task(
                            path, exercise, reading, new PicksViewModel(reading, PartUse.NAME, PartUse.ANSWER)));
                    following = reading.state().subscribe(now -> restart(exercise, now.content()));
                    started.run();
                }));
    }

    /** Which columns are used, and the means to change that. It has no value until a file has been read. */
    public ObservableValue<PicksViewModel> picks() {
        return task.map(Task::picks);
    }

    /** Whether the table cannot be marked until the user has said how to read it. */
    public ObservableValue<Boolean> isWaiting() {
        return task.flatMap(now -> now.reading.state())
                .map(now -> now.content().isEmpty())
                .orElse(false);
    }

    public ObservableValue<Boolean> isMarking() {
        return lane.busy();
    }

    /** What the teacher should know about the target. */
    public ObservableValue<Sentence> caveat() {
        return task.map(now -> now.exercise.caveat()).orElse(Sentence.EMPTY);
    }

    public void cancel() {
        lane.cancel();
    }

    /** From 0 to 1. */
    public ObservableValue<Double> progress() {
        return state.map(now -> now.done / (double) Math.max(1, now.all));
    }

    public ObservableValue<Boolean> isDone() {
        return state.map(now -> now.marking.isPresent());
    }

    public ObservableValue<String> caption() {
        return isWaiting()
                .flatMap(waiting -> state.map(now -> waiting
                        ? Messages.of("tables").text("marking.waiting")
                        : now.marking
                                .map(done -> done.tally().text())
                                .orElse(WORDS.text("marking.progress", now.done, now.all))));
    }

    public ObservableValue<List<Marking.Mark>> marks() {
        return state.map(now -> now.marking.map(Marking::marks).orElse(List.of()));
    }

    public ObservableValue<List<Marking.Mistake>> mistakes() {
        return state.map(now -> now.marking.map(Marking::mistakes).orElse(List.of()));
    }

    /** Shows an answer in the debugger, at its counterexample. */
    public void open(Marking.Mark mark) {
        Exercise exercise = task.get().exercise;
        Document empty = new Document(
                mark.answer(),
                exercise.dialectOutside(mark.answer()),
                exercise.setting().mode(),
                List.of(),
                List.of());
        files.start(
                mark.judgement() instanceof Judgement.Wrong wrong
                        ? (wrong.shouldMatch() ? Side.ACCEPT : Side.REJECT).with(empty, List.of(wrong.counterexample()))
                        : empty,
                () -> files.say(LessonViewModel.noticeOf(empty.dialect())));
    }

    public void save() {
        state.get()
                .marking
                .ifPresent(marking -> fileJobs.write(
                        TABLE,
                        "marks.csv",
                        List.of(task.get().file),
                        () -> Csv.marked(marking.csv()).getBytes(StandardCharsets.UTF_8),
                        files::saySaved));
    }

    private void restart(Exercise exercise, Optional<List<AnswerSheet.Answer>> read) {
        lane.cancel();
        state.set(new State(0, read.map(List::size).orElse(0), Optional.empty()));
        read.ifPresent(answers -> mark(exercise, answers));
    }

    private void mark(Exercise exercise, List<AnswerSheet.Answer> answers) {
        int all = answers.size();
        lane.<State>stream(
                (budget, soFar) -> new State(all, all, Optional.of(Marking.of(exercise, answers, budget, done -> {
                    if (done % (1 + all / PERCENT) == 0) {
                        soFar.accept(new State(done, all, Optional.empty()));
                    }
                }))),
                state::set,
                reason -> fileJobs.prompts().complain("marking.failed", reason));
    }
}
