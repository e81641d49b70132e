package io.regmend.ui.files;

import io.regmend.exchange.UnwritableException;
import io.regmend.limits.LimitException;
import io.regmend.ui.model.Threads;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** Writes each change to the recovery copy at once. Changes that come while one is being written are written as one. */
final class RecoveryWriter {
    /** After a write, the writer rests this many times as long as it took, so a long text does not slow typing. */
    private static final int REST = 8;

    private static final Duration LONGEST_REST = Duration.ofSeconds(1);

    private final Recovery recovery;
    private final Threads threads;
    private final Consumer<String> failed;
    private final AtomicReference<Optional<Work>> waiting = new AtomicReference<>(Optional.empty());
    private boolean complained;
    private long restUntil = System.nanoTime();

    /** {@code failed} is told of the first failure only, on the UI thread. */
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
        LockSupport.parkNanos(restUntil - System.nanoTime());
        long began = System.nanoTime();
        try {
            Objects.requireNonNull(waiting.getAndSet(Optional.empty())).ifPresent(recovery::keep);
        } catch (UnwritableException | LimitException noRoom) {
            if (!complained) {
                complained = true;
                threads.ui().execute(() -> failed.accept(String.valueOf(noRoom.getMessage())));
            }
        }
        long took = System.nanoTime() - began;
        restUntil = System.nanoTime() + Math.min(REST * took, LONGEST_REST.toNanos());
    }
}
