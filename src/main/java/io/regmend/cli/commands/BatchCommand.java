package io.regmend.cli.commands;

import io.regmend.cli.batch.Batch;
import io.regmend.cli.io.Exit;
import io.regmend.cli.io.Streams;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code regmend batch}: serves the protocol for programs on the standard streams. */
@Command(name = "batch")
public final class BatchCommand implements Callable<Integer> {
    private final Streams streams;

    @Option(names = "--pattern", paramLabel = "PATTERN")
    private @Nullable String pattern;

    public BatchCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        new Batch(Optional.ofNullable(pattern)).serve(streams.in(), new BufferedOutputStream(streams.out()));
        return Exit.YES;
    }
}
