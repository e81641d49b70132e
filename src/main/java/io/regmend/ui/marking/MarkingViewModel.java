package io.regmend.ui.marking;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.classroom.marking.AnswerFolder;
import io.regmend.classroom.marking.AnswerLayout;
import io.regmend.classroom.marking.ClassAnswers;
import io.regmend.classroom.marking.Marking;
import io.regmend.classroom.marking.SetMarking;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.exchange.table.Csv;
import io.regmend.limits.Budget;
import io.regmend.ui.compare.CompareViewModel;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.lesson.LessonViewModel;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Prompts;
import io.regmend.ui.model.TableReading;
import io.regmend.ui.tables.PicksViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Subscription;

/** Marks a table or a folder of answers: against the open exercise or pattern, or against a whole set. */
public final class MarkingViewModel {
    private static final Messages WORDS = Messages.of("ui");
    private static final Prompts.Kind ANSWERS =
            new Prompts.Kind("kind.answers", List.of(".csv", ".tsv", ".xlsx", ".txt"));
    private static final Prompts.Kind TABLE = new Prompts.Kind("kind.table", List.of(".csv"));
    private static final Prompts.Kind SET =
            new Prompts.Kind("kind.setToMark", List.of(ExerciseSet.SUFFIX, ExerciseSet.MARKDOWN));
    private static final int PERCENT = 100;
    private static final int LONGEST_TARGET = 48;

    /** How far the marking is, and its result once it is done. */
    private record State(int percent, Optional<SetMarking> marking) {}

    /** What is being marked, and what against. Only a set has titles, and only a table has picks. */
    private record Task(Path source, List<Exercise> exercises, List<String> titles, Optional<PicksViewModel> picks) {
        boolean wholeSet() {
            return !titles.isEmpty();
        }

        Sentence caveat(int index) {
            Sentence caveat = exercises.get(index).caveat();
            return wholeSet() && !caveat.equals(Sentence.EMPTY)
                    ? Messages.of("classroom").sentence("marks.exercise", index + 1, caveat)
                    : caveat;
        }
    }

    private final Editor editor;
    private final LessonViewModel lesson;
    private final FilesViewModel files;
    private final FileJobs fileJobs;
    private final JobLane lane;
    private final AnswerOpener opener;
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(new State(0, Optional.empty()));
    private final ObjectProperty<Task> task = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<ClassAnswers>> answers = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<OptionalInt> exercise = new SimpleObjectProperty<>(OptionalInt.empty());
    private final BooleanProperty outdated = new SimpleBooleanProperty();
    private Subscription following = Subscription.EMPTY;

    public MarkingViewModel(
            Editor editor, LessonViewModel lesson, FilesViewModel files, FileJobs fileJobs, CompareViewModel compare) {
        this.editor = editor;
        this.lesson = lesson;
        this.files = files;
        this.fileJobs = fileJobs;
        lane = new JobLane(fileJobs.threads());
        opener = new AnswerOpener(editor, files, fileJobs, compare);
    }

    /** Asks for the answers, and runs {@code started} once they have been read. So do the next three methods. */
    public void markTable(Runnable started) {
        readTable(List.of(openExercise()), List.of(), started);
    }

    public void markAutomata(Runnable started) {
        Exercise one = openExercise();
        readFolder(
                List.of(one),
                List.of(),
                folder -> ClassAnswers.of(
                        List.of(AnswerFolder.in(folder, one, Budget.unlimited())),
                        List.of(AnswerFolder.leftOut(folder, JflapReader::names))),
                started);
    }

    public void markSetFromTable(Runnable started) {
        withSet(set -> readTable(set.exercises(), set.titles(), started));
    }

    public void markSetFromFolder(Runnable started) {
        withSet(set -> readFolder(
                set.exercises(), set.titles(), folder -> ClassAnswers.in(folder, set, Budget.unlimited()), started));
    }

    /** Which columns are used, and the means to change that. It has a value only for a table. */
    public ObservableValue<PicksViewModel> picks() {
        return task.map(now -> now.picks.orElse(null));
    }

    /** Whether the table cannot be marked until the user has said how to read it. */
    public ObservableValue<Boolean> isWaiting() {
        return answers.map(Optional::isEmpty);
    }

    public ObservableValue<Boolean> isMarking() {
        return lane.busy();
    }

    /** What the teacher should know about the targets, and about files that are damaged or left out. */
    public ObservableValue<List<Sentence>> caveats() {
        return task.flatMap(now -> outdated.flatMap(old -> answers.map(read -> Stream.of(
                                Stream.of(old ? WORDS.sentence("marking.outdated") : Sentence.EMPTY),
                                IntStream.range(0, now.exercises.size()).mapToObj(now::caveat),
                                read.stream().flatMap(all -> all.notes().stream()))
                        .flatMap(some -> some)
                        .filter(note -> !note.equals(Sentence.EMPTY))
                        .distinct()
                        .toList())))
                .orElse(List.of());
    }

    /** Says that the teacher has saved a set. If that corrects a target that was marked, the marks are out of date. */
    public void noteSaved(ExerciseSet set) {
        List<Exercise> marked = task.get() == null ? List.of() : task.get().exercises;
        if (set.exercises().stream().anyMatch(now -> marked.stream().anyMatch(old -> isCorrection(old, now)))) {
            outdated.set(true);
        }
    }

    private static boolean isCorrection(Exercise old, Exercise now) {
        return old.key().equals(now.key())
                && old.pattern().isPresent()
                && !(old.target().equals(now.target())
                        && old.setting().equals(now.setting())
                        && old.extras().form().equals(now.extras().form()));
    }

    public void cancel() {
        lane.cancel();
    }

    /** The share of the marking that is done, from 0 to 1. */
    public ObservableValue<Double> progress() {
        return state.map(now -> now.percent / (double) PERCENT);
    }

    public ObservableValue<Boolean> isDone() {
        return state.map(now -> now.marking.isPresent());
    }

    /** The exercises to choose from, each by its number and its title; none unless a set is marked. */
    public ObservableValue<List<String>> choices() {
        return task.map(now -> IntStream.range(0, now.titles.size())
                        .mapToObj(index -> {
                            String plain = WORDS.text("author.untitled", index + 1);
                            return List.of("", plain).contains(now.titles.get(index))
                                    ? plain
                                    : WORDS.text("marking.titled", index + 1, now.titles.get(index));
                        })
                        .toList())
                .orElse(List.of());
    }

    /** The window's title, which names the file or the folder that is marked. */
    public ObservableValue<String> title() {
        return task.map(now -> WORDS.text("marking.of", String.valueOf(now.source.getFileName())));
    }

    /** The index of the exercise whose marks are shown; empty for the totals of a set. */
    public ObjectProperty<OptionalInt> exercise() {
        return exercise;
    }

    public ObservableValue<String> caption() {
        return Bindings.createStringBinding(
                () -> answers.get().isEmpty()
                        ? Messages.of("tables").text("marking.waiting")
                        : shown().map(Marking::tally)
                                .or(() -> state.get().marking.map(SetMarking::tally))
                                .map(Sentence::text)
                                .orElse(WORDS.text("marking.progress", state.get().percent)),
                answers,
                state,
                exercise);
    }

    /** The target of the exercise whose marks are shown. Empty for the totals, and for a sealed target. */
    public ObservableValue<String> target() {
        return task.flatMap(now -> exercise.map(index -> index.stream()
                        .filter(some -> some < now.exercises.size())
                        .mapToObj(now.exercises::get)
                        .flatMap(one -> one.pattern().stream())
                        .map(pattern -> WORDS.text(
                                "marking.target", Visible.head(pattern, 0, pattern.length(), LONGEST_TARGET)))
                        .findFirst()
                        .orElse("")))
                .orElse("");
    }

    public ObservableValue<List<SetMarking.Line>> lines() {
        return state.map(now -> now.marking.map(SetMarking::lines).orElse(List.of()));
    }

    public ObservableValue<List<Marking.Mark>> marks() {
        return state.flatMap(
                now -> exercise.map(index -> shown().map(Marking::marks).orElse(List.of())));
    }

    public ObservableValue<List<Marking.Mistake>> mistakes() {
        return state.flatMap(
                now -> exercise.map(index -> shown().map(Marking::mistakes).orElse(List.of())));
    }

    /** Shows an answer to the chosen exercise in the debugger. */
    public void open(Marking.Mark mark) {
        opener.open(mark, task.get().exercises.get(exercise.get().orElse(0)));
    }

    /** Saves the marks as CSV. {@code done} is told where they went. */
    public void save(Consumer<String> done) {
        Task now = task.get();
        state.get()
                .marking
                .ifPresent(marking -> fileJobs.write(
                        TABLE,
                        "marks.csv",
                        List.of(now.source),
                        () -> Csv.marked(
                                        now.wholeSet()
                                                ? marking.csv()
                                                : marking.exercises().get(0).csv())
                                .getBytes(StandardCharsets.UTF_8),
                        name -> done.accept(WORDS.text("marking.saved", name))));
    }

    private Optional<Marking> shown() {
        return state.get()
                .marking
                .filter(any -> exercise.get().isPresent())
                .map(done -> done.exercises().get(exercise.get().getAsInt()));
    }

    private Exercise openExercise() {
        return lesson.exercise()
                .orElseGet(() -> Exercise.of(
                        editor.document().pattern(), editor.document().setting()));
    }

    /** Calls back with the open set. If none is open, asks for its file. */
    private void withSet(Consumer<ExerciseSet> then) {
        Consumer<ExerciseSet> checked = set -> {
            if (set.exercises().isEmpty()) {
                fileJobs.prompts()
                        .complain("marking.failed", Messages.of("cli").sentence("grade.noExercise", set.title()));
            } else {
                then.accept(set);
            }
        };
        lesson.ownSet()
                .getValue()
                .ifPresentOrElse(
                        checked,
                        () -> fileJobs.prompts()
                                .fileToOpen(SET)
                                .ifPresent(path -> fileJobs.run(
                                        "marking.failed", () -> ExerciseSet.read(files.read(path)), checked)));
    }

    private void readTable(List<Exercise> exercises, List<String> titles, Runnable started) {
        TableReading.Use<ClassAnswers> use = new TableReading.Use<>(
                budget -> new AnswerLayout(exercises, titles, budget),
                (layout, budget) -> ClassAnswers.in(layout, exercises, budget));
        fileJobs.prompts()
                .fileToOpen(ANSWERS)
                .ifPresent(path -> TableReading.open(path, use, fileJobs, "marking.failed", reading -> {
                    begin(new Task(
                            path, exercises, titles, Optional.of(PicksViewModel.ofAnswers(reading, exercises.size()))));
                    following = reading.state().subscribe(now -> mark(now.content()));
                    started.run();
                }));
    }

    private void readFolder(
            List<Exercise> exercises, List<String> titles, Function<Path, ClassAnswers> read, Runnable started) {
        fileJobs.prompts()
                .folderToOpen("kind.folder")
                .ifPresent(folder -> fileJobs.run("marking.failed", () -> read.apply(folder), all -> {
                    begin(new Task(folder, exercises, titles, Optional.empty()));
                    mark(Optional.of(all));
                    started.run();
                }));
    }

    private void begin(Task next) {
        following.unsubscribe();
        outdated.set(false);
        state.set(new State(0, Optional.empty()));
        exercise.set(next.wholeSet() ? OptionalInt.empty() : OptionalInt.of(0));
        task.set(next);
    }

    private void mark(Optional<ClassAnswers> read) {
        lane.cancel();
        state.set(new State(0, Optional.empty()));
        answers.set(read);
        List<Exercise> exercises = task.get().exercises;
        read.ifPresent(all -> lane.<State>stream(
                (budget, soFar) -> {
                    AtomicInteger told = new AtomicInteger();
                    return new State(PERCENT, Optional.of(SetMarking.of(exercises, all, budget, share -> {
                        int percent = (int) (share * PERCENT);
                        if (told.getAndSet(percent) != percent) {
                            soFar.accept(new State(percent, Optional.empty()));
                        }
                    })));
                },
                state::set,
                reason -> fileJobs.prompts().complain("marking.failed", reason)));
    }
}
