package io.regmend.cli;

import io.regmend.cli.batch.Batch;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

/** {@code regmend batch}: serves the protocol for programs on the standard streams. */
@Command(name = "batch")
final class BatchCommand implements Callable<Integer> {
    private final Streams streams;

    BatchCommand(Streams streams) {
        this.streams = streams;
    }

    @Override
    public Integer call() throws IOException {
        new Batch().serve(streams.in(), new BufferedOutputStream(streams.out()));
        return Exit.YES;
    }
}
