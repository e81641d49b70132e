package io.regmend.ui.lesson;

import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Progress;
import io.regmend.workspace.StoredList;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The student's progress, and its file. */
public final class ProgressViewModel {
    private final Threads threads;
    private final StoredList notes;
    private final ObjectProperty<Progress> progress = new SimpleObjectProperty<>(new Progress(List.of()));
    private final Queue<UnaryOperator<Progress>> unwritten = new ConcurrentLinkedQueue<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean read;

    public ProgressViewModel(Folders folders, Threads threads) {
        this.threads = threads;
        notes = Progress.in(folders);
        new JobLane(threads).run(budget -> new Progress(notes.read()), this::arrive, reason -> arrive(progress.get()));
    }

    public ObservableValue<Progress> value() {
        return progress;
    }

    public Progress get() {
        return progress.get();
    }

    /** Runs {@code then} once the file is read, so that a set opened at the start has the student's answers. */
    void onceRead(Runnable then) {
        if (read) {
            then.run();
        } else {
            waiting.add(then);
        }
    }

    /** Applies a change. Changes reach the file in order, on top of what another window has written there. */
    void change(UnaryOperator<Progress> change) {
        progress.set(change.apply(progress.get()));
        unwritten.add(change);
        threads.workers()
                .execute(() -> notes.change(
                        items -> unwritten.remove().apply(new Progress(items)).items()));
    }

    private void arrive(Progress stored) {
        progress.set(stored);
        read = true;
        waiting.forEach(Runnable::run);
        waiting.clear();
    }
}
