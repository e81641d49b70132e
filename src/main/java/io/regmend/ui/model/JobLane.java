package io.regmend.ui.model;

import io.regmend.automata.language.InexactException;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.UnwritableException;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/**
 * Runs background jobs of which only the latest matters. Starting a job cancels the one before. A cancelled job's
 * result is never delivered, even if the job had already finished.
 *
 * <p>Call it from the UI thread only. A result is checked and delivered on that thread, so no keystroke can come
 * between the check and the delivery.
 */
public final class JobLane {
    private static final Messages WORDS = Messages.of("ui");

    private final Threads threads;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private Budget current = Budget.unlimited();

    public JobLane(Threads threads) {
        this.threads = threads;
    }

    /** Runs {@code job} on a worker. On the UI thread, {@code show} gets its result, or {@code explain} the failure. */
    public <T> void run(Function<Budget, T> job, Consumer<T> show, Consumer<Sentence> explain) {
        this.<T>stream((budget, soFar) -> job.apply(budget), show, explain);
    }

    /** Like {@link #run}, but the job can pass early results to {@code show} before its final one. */
    public <T> void stream(BiFunction<Budget, Consumer<T>, T> job, Consumer<T> show, Consumer<Sentence> explain) {
        current.cancel();
        Budget budget = Budget.unlimited();
        current = budget;
        busy.set(true);
        threads.workers().execute(() -> {
            try {
                budget.check();
                T result = job.apply(budget, early -> deliver(budget, () -> show.accept(early)));
                finish(budget, () -> show.accept(result));
            } catch (LimitException | UnreadableException | UnwritableException e) {
                finish(budget, () -> explain.accept(Sentence.plain(String.valueOf(e.getMessage()))));
            } catch (InexactException e) {
                finish(budget, () -> explain.accept(e.sentence()));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                // A cancellation ends up here too. Like all else from a cancelled job, it is never delivered.
                finish(budget, () -> explain.accept(WORDS.sentence("window.failure", e)));
            }
        });
    }

    public void cancel() {
        current.cancel();
        busy.set(false);
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    private void finish(Budget budget, Runnable delivery) {
        deliver(budget, () -> {
            busy.set(false);
            delivery.run();
        });
    }

    private void deliver(Budget budget, Runnable delivery) {
        threads.ui().execute(() -> {
            if (!budget.isCancelled()) {
                delivery.run();
            }
        });
    }
}
