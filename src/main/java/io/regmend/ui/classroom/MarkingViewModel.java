package io.regmend.ui.classroom;

import io.regmend.classroom.AnswerSheet;
import io.regmend.classroom.AnswerSheet.Column;
import io.regmend.classroom.Exercise;
import io.regmend.classroom.Judgement;
import io.regmend.classroom.Marking;
import io.regmend.exchange.Csv;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.Chores;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.Lane;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.Side;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Marks a table of answers against the open exercise or, where there is none, the open pattern. */
public final class MarkingViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Prompts.Kind ANSWERS = new Prompts.Kind("kind.answers", List.of(".csv", ".tsv", ".txt"));
    private static final Prompts.Kind TABLE = new Prompts.Kind("kind.table", List.of(".csv"));
    private static final int PERCENT = 100;

    /** How far the marking is, and its result once it is done. */
    private record State(int done, int all, Optional<Marking> marking) {}

    /** The answers, or else the column that has to be picked first. */
    private record Sheet(List<AnswerSheet.Answer> answers, Optional<AnswerSheet.UnclearColumn> unclear) {}

    private final Editor editor;
    private final LessonViewModel lesson;
    private final FilesViewModel files;
    private final Chores chores;
    private final Lane lane;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(new State(0, 1, Optional.empty()));
    private Optional<Exercise> marked = Optional.empty();

    public MarkingViewModel(Editor editor, LessonViewModel lesson, FilesViewModel files, Chores chores) {
        this.editor = editor;
        this.lesson = lesson;
        this.files = files;
        this.chores = chores;
        lane = new Lane(chores.threads());
    }

    /** Asks for the file, and runs {@code started} once it has been read. */
    public void start(Runnable started) {
        Document document = editor.document();
        Exercise exercise = lesson.exercise()
                .orElse(new Exercise("", document.setting(), List.of(), List.of(), document.pattern()));
        chores.prompts()
                .fileToOpen(ANSWERS)
                .ifPresent(path -> read(path, new EnumMap<>(Column.class), answers -> {
                    mark(exercise, answers);
                    started.run();
                }));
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
        return state.map(now ->
                now.marking.map(done -> done.tally().text()).orElse(WORDS.text("marking.progress", now.done, now.all)));
    }

    public ObservableValue<List<Marking.Mark>> marks() {
        return state.map(now -> now.marking.map(Marking::marks).orElse(List.of()));
    }

    public ObservableValue<List<Marking.Mistake>> mistakes() {
        return state.map(now -> now.marking.map(Marking::mistakes).orElse(List.of()));
    }

    /** Shows an answer in the debugger, at its counterexample. */
    public void open(Marking.Mark mark) {
        marked.ifPresent(exercise -> {
            Document empty = new Document(
                    mark.answer(),
                    exercise.dialectOutside(mark.answer()),
                    exercise.setting().mode(),
                    List.of(),
                    List.of());
            files.start(
                    mark.judgement() instanceof Judgement.Wrong wrong
                            ? (wrong.shouldMatch() ? Side.ACCEPT : Side.REJECT)
                                    .with(empty, List.of(wrong.counterexample()))
                            : empty);
        });
    }

    public void save() {
        state.get()
                .marking
                .ifPresent(marking -> chores.write(
                        TABLE,
                        "marks.csv",
                        () -> Csv.marked(marking.csv()).getBytes(StandardCharsets.UTF_8),
                        files::saySaved));
    }

    private void read(Path path, Map<Column, String> picked, Consumer<List<AnswerSheet.Answer>> then) {
        chores.run(
                "marking.failed",
                () -> {
                    try {
                        return new Sheet(AnswerSheet.read(files.read(path), picked), Optional.empty());
                    } catch (AnswerSheet.UnclearColumn unclear) {
                        if (picked.containsKey(unclear.column())
                                || unclear.headings().isEmpty()) {
                            throw unclear;
                        }
                        return new Sheet(List.of(), Optional.of(unclear));
                    }
                },
                sheet -> sheet.unclear.ifPresentOrElse(
                        unclear -> chores.prompts()
                                .pick("marking.column." + unclear.column().id(), unclear.headings())
                                .ifPresent(heading -> {
                                    picked.put(unclear.column(), heading);
                                    read(path, picked, then);
                                }),
                        () -> then.accept(sheet.answers)));
    }

    private void mark(Exercise exercise, List<AnswerSheet.Answer> answers) {
        int all = answers.size();
        marked = Optional.of(exercise);
        state.set(new State(0, all, Optional.empty()));
        lane.<State>stream(
                (budget, soFar) -> new State(all, all, Optional.of(Marking.of(exercise, answers, budget, done -> {
                    if (done % (1 + all / PERCENT) == 0) {
                        soFar.accept(new State(done, all, Optional.empty()));
                    }
                }))),
                state::set,
                reason -> chores.prompts().complain("marking.failed", reason));
    }
}
