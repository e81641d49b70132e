package io.regmend.ui.model;

import io.regmend.limits.Budget;
import io.regmend.rewrite.Focus;
import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * A panel's result for the pattern, or for its selected part, kept up to date while the panel can be seen. The old
 * result stays until the new one comes, so that nothing flickers.
 */
public final class PanelResult<T> {
    private final Analysis analysis;
    private final Pointer pointer;
    private final Supplier<BiFunction<Focus, Budget, T>> job;
    private final JobLane lane;
    private final ObjectProperty<Optional<T>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Sentence> refusal = new SimpleObjectProperty<>(Sentence.EMPTY);
    private boolean visible;

    /** {@code job} is called on the UI thread, where it can read its settings. It returns the work for a worker. */
    public PanelResult(
            Analysis analysis, Pointer pointer, Threads threads, Supplier<BiFunction<Focus, Budget, T>> job) {
        this.analysis = analysis;
        this.pointer = pointer;
        this.job = job;
        lane = new JobLane(threads);
        analysis.reading().subscribe((before, now) -> update());
        pointer.selection().subscribe((before, now) -> update());
    }

    public ObservableValue<Optional<T>> result() {
        return result;
    }

    /** Why there is no result; empty if there is one. */
    public ObservableValue<Sentence> refusal() {
        return refusal;
    }

    public ObservableValue<Boolean> busy() {
        return lane.busy();
    }

    /** Shows or hides the panel. Hiding forgets the result, so the panel never opens on one for an earlier pattern. */
    public void setVisible(boolean now) {
        visible = now;
        show(Optional.empty(), Sentence.EMPTY);
        update();
    }

    public void update() {
        lane.cancel();
        Span selection = pointer.selection().get();
        analysis.expression().filter(expression -> visible).ifPresent(expression -> {
            BiFunction<Focus, Budget, T> work = job.get();
            lane.run(
                    budget -> work.apply(Focus.on(expression, selection), budget),
                    found -> show(Optional.of(found), Sentence.EMPTY),
                    reason -> show(Optional.empty(), reason));
        });
    }

    private void show(Optional<T> found, Sentence reason) {
        result.set(found);
        refusal.set(reason);
    }
}
