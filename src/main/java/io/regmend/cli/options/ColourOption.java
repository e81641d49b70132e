package io.regmend.cli.options;

import io.regmend.cli.io.Streams;
import io.regmend.cli.terminal.Printer;
import java.io.OutputStream;
import picocli.CommandLine.Option;

/** {@code --color}, for the commands that print for people. */
public final class ColourOption {
    enum When {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Option(names = "--color", paramLabel = "WHEN")
    private When when = When.AUTO;

    public Printer printer(Streams streams) {
        return printer(streams.out(), streams.showsColour());
    }

    public Printer printer(OutputStream out, boolean showsColour) {
        return new Printer(out, when == When.ALWAYS || (when == When.AUTO && showsColour));
    }
}
