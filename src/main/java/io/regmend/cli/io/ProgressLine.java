package io.regmend.cli.io;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Shows the progress of a long job on one line of standard error, but only on a terminal. */
public final class ProgressLine {
    private static final int PERCENT = 100;
    private final Streams streams;
    private int shown = -1;

    public ProgressLine(Streams streams) {
        this.streams = streams;
    }

    /** Shows the share that is done, from 0 to 1. */
    public void show(double share) {
        if ((int) (share * PERCENT) > shown) {
            shown = (int) (share * PERCENT);
            write(shown + "%");
        }
    }

    public void clear() {
        write("    ");
    }

    private void write(String text) {
        if (streams.showsColour()) {
            PrintStream err = new PrintStream(streams.err(), true, StandardCharsets.UTF_8);
            err.print(text + "\r");
        }
    }
}
