package io.regmend.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Reads the arguments and runs the command that they name. */
@Command(name = "regmend", mixinStandardHelpOptions = true)
public final class Cli {
    private Cli() {}

    public static int run(Streams streams, String... arguments) {
        return new CommandLine(new Cli())
                .addSubcommand(new BatchCommand(streams))
                .execute(arguments);
    }
}
