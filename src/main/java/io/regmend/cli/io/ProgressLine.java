package io.regmend.cli.io;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** How far a long job is, on one line of standard error. Only a terminal gets it. */
public final class ProgressLine {
    private static final int PERCENT = 100;
    private final Streams streams;
    private int shown = -1;

    public ProgressLine(Streams streams) {
        this.streams = streams;
    }

    /** From 0 to 1. */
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
