package io.regmend.ui.model;

import io.regmend.exchange.TextFile;
import io.regmend.exchange.table.Doubt;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Purpose;
import io.regmend.exchange.table.TableFile;
import io.regmend.exchange.table.TablePart;
import io.regmend.limits.Budget;
import io.regmend.words.Sentence;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A table that is read again, on a worker, whenever the user picks another way to read it. */
public final class TableReading<T> {
    /**
     * The result of reading the table with some picks.
     *
     * @param layout empty if the file could not be decoded or split
     * @param content empty while there is a problem
     */
    public record State<T>(
            Picks picks, Optional<Layout> layout, List<TablePart> columns, Optional<T> content, Sentence problem) {
        static <T> State<T> failed(Picks picks, Sentence problem) {
            return new State<>(picks, Optional.empty(), List.of(), Optional.empty(), problem);
        }
    }

    /** What a table is read for, and how to get that content from its layout. */
    public record Use<T>(Function<Budget, Purpose> purpose, BiFunction<Layout, Budget, T> content) {}

    private final TableFile file;
    private final Use<T> use;
    private final JobLane lane;
    private final ObjectProperty<State<T>> state = new SimpleObjectProperty<>(State.failed(Picks.NONE, Sentence.EMPTY));

    private TableReading(TableFile file, Use<T> use, Threads threads) {
        this.file = file;
        this.use = use;
        lane = new JobLane(threads);
    }

    /** Reads a file for the first time. If it cannot be a table at all, the user sees the message {@code failure}. */
    public static <T> void open(
            Path path, Use<T> use, FileJobs fileJobs, String failure, Consumer<TableReading<T>> opened) {
        fileJobs.run(failure, () -> fileAt(path), file -> {
            TableReading<T> reading = new TableReading<>(file, use, fileJobs.threads());
            reading.read(Picks.NONE, () -> opened.accept(reading));
        });
    }

    public TableFile file() {
        return file;
    }

    public ObservableValue<State<T>> state() {
        return state;
    }

    /** Whether the table is being read again. Meanwhile, the state is that of the earlier picks. */
    public ObservableValue<Boolean> busy() {
        return lane.busy();
    }

    public void pick(Picks picks) {
        read(picks, () -> {});
    }

    private void read(Picks picks, Runnable then) {
        Consumer<State<T>> show = next -> {
            state.set(next);
            then.run();
        };
        lane.run(budget -> stateOf(picks, budget), show, reason -> show.accept(State.failed(picks, reason)));
    }

    private State<T> stateOf(Picks picks, Budget budget) {
        Layout layout = file.layOut(picks, use.purpose.apply(budget));
        return new State<>(
                picks,
                Optional.of(layout),
                layout.parts(layout.allColumns()),
                layout.doubt().isPresent() ? Optional.empty() : Optional.of(use.content.apply(layout, budget)),
                layout.doubt().map(Doubt::reason).orElse(Sentence.EMPTY));
    }

    private static TableFile fileAt(Path path) {
        String name = String.valueOf(path.getFileName());
        byte[] bytes = TextFile.bytes(path.toString());
        TableFile file = TableFile.of(name, bytes);
        if (file.sheets().isEmpty()) {
            TextFile.checkIsText(bytes, name);
        }
        return file;
    }
}
