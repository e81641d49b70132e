package io.regmend.ui.model;

import io.regmend.exchange.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Reads and writes files off the UI thread. Unlike in a {@link JobLane}, one job never cancels another. */
public record FileJobs(Threads threads, Prompts prompts) {
    /** Runs a job on a worker. If it fails, the user sees the message with the key {@code failure}, and the reason. */
    public <T> void run(String failure, Supplier<T> job, Consumer<T> done) {
        new JobLane(threads).run(budget -> job.get(), done, reason -> prompts.complain(failure, reason));
    }

    /** Asks for a file and writes it. {@code done} is told its name. */
    public void write(Prompts.Kind kind, String suggestedName, Supplier<byte[]> content, Consumer<String> done) {
        write(kind, suggestedName, List.of(), content, done);
    }

    /** Asks for a file and writes it, but refuses to overwrite the {@code inputs} that the content was made from. */
    public void write(
            Prompts.Kind kind,
            String suggestedName,
            List<Path> inputs,
            Supplier<byte[]> content,
            Consumer<String> done) {
        prompts.fileToSave(kind, suggestedName)
                .ifPresent(file -> run(
                        "export.failed",
                        () -> {
                            OutputFile.checkIsNoneOf(file, inputs);
                            OutputFile.write(file, content.get());
                            return String.valueOf(file.getFileName());
                        },
                        done));
    }
}
