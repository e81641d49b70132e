package io.regmend.ui.files;

import io.regmend.exchange.UnwritableException;
import io.regmend.limits.LimitException;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** Writes each change to the recovery copy at once. Changes that come while one is being written are written as one. */
final class RecoveryWriter {
    private final Recovery recovery;
    private final Threads threads;
    private final Consumer<String> failed;
    private final AtomicReference<Optional<Work>> waiting = new AtomicReference<>(Optional.empty());
    private boolean complained;

    /** {@code failed} hears of the first failure only, on the UI thread. */
    RecoveryWriter(Recovery recovery, Threads threads, Consumer<String> failed) {
        this.recovery = recovery;
        this.threads = threads;
        this.failed = failed;
    }

    void keep(Work work) {
        if (Optional.empty().equals(waiting.getAndSet(Optional.of(work)))) {
            threads.workers().execute(this::write);
        }
    }

    void close() {
        recovery.close();
    }

    private synchronized void write() {
        try {
            Objects.requireNonNull(waiting.getAndSet(Optional.empty())).ifPresent(recovery::keep);
        } catch (UnwritableException | LimitException noRoom) {
            if (!complained) {
                complained = true;
                threads.ui().execute(() -> failed.accept(String.valueOf(noRoom.getMessage())));
            }
        }
    }
}
