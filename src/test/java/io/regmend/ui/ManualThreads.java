package io.regmend.ui;

import io.regmend.ui.model.Threads;
import java.util.ArrayDeque;
import java.util.Queue;

/** Threads that move only when told to, so that a test can put a keystroke between any two events. */
public final class ManualThreads {
    private final Queue<Runnable> jobs = new ArrayDeque<>();
    private final Queue<Runnable> deliveries = new ArrayDeque<>();

    public Threads threads() {
        return new Threads(jobs::add, deliveries::add);
    }

    /** Finishes the waiting jobs, and leaves their results undelivered. */
    public void work() {
        drain(jobs);
    }

    public void deliver() {
        drain(deliveries);
    }

    public void settle() {
        while (!jobs.isEmpty() || !deliveries.isEmpty()) {
            work();
            deliver();
        }
    }

    private static void drain(Queue<Runnable> queue) {
        while (!queue.isEmpty()) {
            queue.remove().run();
        }
    }
}
