package io.regmend.ui.homework;

import io.regmend.classroom.homework.Sealing;
import io.regmend.classroom.lesson.ExerciseSet;
import io.regmend.exchange.OutputFile;
import io.regmend.exchange.UnwritableException;
import io.regmend.exchange.jflap.JflapReader;
import io.regmend.limits.Budget;
import io.regmend.ui.files.FilesViewModel;
import io.regmend.ui.model.FileJobs;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Prompts;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The teacher's own file of exercises, which is being written or handed out. Each change is saved at once. */
public final class OwnSet {
    private static final Messages WORDS = Messages.of("ui");

    /**
     * A set as it stands in its file.
     *
     * @param faults a line for each exercise that students could not solve
     */
    public record Saved(Path file, ExerciseSet set, Sealing sealing, List<Sentence> faults) {
        static Saved of(Path file, ExerciseSet set, Budget budget) {
            return new Saved(file, set, Sealing.of(set, budget), set.faults(budget));
        }

        public String name() {
            return String.valueOf(file.getFileName());
        }

        /** Why the window cannot change this set. Empty if it can. */
        public Optional<String> lock() {
            return name().toLowerCase(Locale.ROOT).endsWith(ExerciseSet.MARKDOWN)
                    ? Optional.of(WORDS.text("author.markdown"))
                    : Optional.of(WORDS.text("author.sealed")).filter(any -> set.isSealed());
        }
    }

    private final FilesViewModel files;
    private final Prompts prompts;
    private final JobLane lane;
    private final ObjectProperty<Optional<Saved>> saved = new SimpleObjectProperty<>(Optional.empty());

    /** The job that runs, and those that wait for it. With this queue, two quick clicks both count, in order. */
    private final Deque<Runnable> jobs = new ArrayDeque<>();

    public OwnSet(FilesViewModel files, FileJobs fileJobs) {
        this.files = files;
        prompts = fileJobs.prompts();
        lane = new JobLane(fileJobs.threads());
        saved.subscribe((before, now) -> now.map(Saved::file)
                .filter(file -> !before.map(Saved::file).equals(Optional.of(file)))
                .ifPresent(files::remember));
    }

    public ObservableValue<Optional<Saved>> saved() {
        return saved;
    }

    void open(Path file, Runnable ready) {
        queue(
                "handOut.failed",
                (before, budget) -> Saved.of(file, ExerciseSet.read(files.read(file)), budget),
                any -> ready.run());
    }

    /** Starts a file. The set takes its title from the file's name. */
    void create(Path file, UnaryOperator<ExerciseSet> fill, Consumer<Saved> done) {
        String title = JflapReader.stemOf(String.valueOf(file.getFileName()));
        queue(
                "author.failed",
                (before, budget) ->
                        written(file, fill.apply(new ExerciseSet(title, OptionalInt.empty(), List.of())), budget),
                done);
    }

    /** Changes the set in a file, and makes that file the teacher's own set. */
    void changeFile(Path file, UnaryOperator<ExerciseSet> change, Consumer<Saved> done) {
        queue("author.failed", (before, budget) -> written(file, change.apply(unlocked(file, budget)), budget), done);
    }

    /** Changes the set that is shown. If another program has changed its file since, nothing is written. */
    void change(UnaryOperator<ExerciseSet> change, Consumer<Saved> done) {
        queue(
                "set.failed",
                (before, budget) -> {
                    Saved shown = before.orElseThrow();
                    if (!Arrays.equals(unlocked(shown.file, budget).bytes(), shown.set.bytes())) {
                        throw new UnwritableException(WORDS.text("set.changed", shown.name()));
                    }
                    return written(shown.file, change.apply(shown.set), budget);
                },
                done);
    }

    /** Calls back once the changes under way are saved. */
    void whenSaved(Consumer<Saved> use) {
        queue("set.failed", (before, budget) -> before.orElseThrow(), use);
    }

    private ExerciseSet unlocked(Path file, Budget budget) {
        Saved read = Saved.of(file, ExerciseSet.read(files.read(file)), budget);
        read.lock().ifPresent(reason -> {
            throw new UnwritableException(reason);
        });
        return read.set;
    }

    private static Saved written(Path file, ExerciseSet set, Budget budget) {
        Saved next = Saved.of(file, set, budget);
        OutputFile.write(file, set.bytes());
        return next;
    }

    private void queue(String failure, BiFunction<Optional<Saved>, Budget, Saved> job, Consumer<Saved> done) {
        jobs.add(() -> {
            Optional<Saved> before = saved.get();
            lane.run(
                    budget -> job.apply(before, budget),
                    now -> {
                        saved.set(Optional.of(now));
                        startNext();
                        done.accept(now);
                    },
                    reason -> {
                        jobs.clear();
                        prompts.complain(failure, reason);
                    });
        });
        if (jobs.size() == 1) {
            jobs.element().run();
        }
    }

    private void startNext() {
        jobs.remove();
        Optional.ofNullable(jobs.peek()).ifPresent(Runnable::run);
    }
}
