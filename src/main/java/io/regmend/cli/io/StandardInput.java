package io.regmend.cli.io;

import io.regmend.exchange.UnreadableException;
import io.regmend.words.Messages;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Standard input, which may be read only once. Without this check, a second reader would silently get nothing. */
final class StandardInput extends FilterInputStream {
    private boolean closed;

    StandardInput(InputStream in) {
        super(in);
    }

    @Override
    public int read() throws IOException {
        checkOpen();
        return super.read();
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        checkOpen();
        return super.read(into, offset, length);
    }

    @Override
    public void close() {
        closed = true;
    }

    private void checkOpen() {
        if (closed) {
            throw new UnreadableException(Messages.of("cli").text("input.twice"));
        }
    }
}
