package io.regmend;

import io.regmend.cli.Cli;
import io.regmend.cli.io.Streams;
import io.regmend.cli.windows.CommandText;
import io.regmend.ui.Window;

/** Where the program starts. It does not extend {@code Application}, so JavaFX loads only for the window. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        String[] arguments = CommandText.arguments(args, System.getProperties(), System.getenv());
        // A method reference would load the class, and JavaFX with it.
        System.exit(new Cli(Streams.standard(), work -> Window.open(work)).run(arguments));
    }
}
