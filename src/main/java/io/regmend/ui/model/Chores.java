package io.regmend.ui.model;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads and writes files off the UI thread. Unlike in a {@link Lane}, one job never cancels another. */
public record Chores(Threads threads, Prompts prompts) {
    /** If the job fails, the user is told the message {@code failure} and why. */
    public <T> void run(String failure, Supplier<T> job, Consumer<T> done) {
        new Lane(threads).run(budget -> job.get(), done, reason -> prompts.complain(failure, reason));
    }
}
