package io.regmend.cli.io;

import java.io.FilterInputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;

/**
 * Flushes an output before each read, since a read may wait. The verdicts on a growing log thus appear at once. This
 * costs little, because a file is read in large blocks.
 */
public final class FlushingInput extends FilterInputStream {
    private final Flushable out;

    public FlushingInput(InputStream in, Flushable out) {
        super(in);
        this.out = out;
    }

    @Override
    public int read() throws IOException {
        out.flush();
        return super.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        out.flush();
        return super.read(into, offset, length);
    }
}
