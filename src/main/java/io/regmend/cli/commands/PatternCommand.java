package io.regmend.cli.commands;

import io.regmend.cli.io.Streams;
import io.regmend.cli.options.ColourOption;
import io.regmend.cli.options.PatternOptions;
import io.regmend.cli.terminal.Printer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A subcommand that takes one pattern and prints text for people to read. */
abstract class PatternCommand implements Callable<Integer> {
    final Streams streams;

    @Parameters(index = "0", paramLabel = "PATTERN")
    String pattern = "";

    @Mixin
    final PatternOptions options = new PatternOptions();

    @Mixin
    private final ColourOption colour = new ColourOption();

    PatternCommand(Streams streams) {
        this.streams = streams;
    }

    Printer printer() {
        return colour.printer(streams);
    }
}
