package io.regmend;

import io.regmend.cli.Cli;
import io.regmend.cli.Streams;
import io.regmend.ui.Window;

/** Where the program starts. It does not extend {@code Application}, so JavaFX loads only for the window. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new Cli(Streams.standard(), Window::open).run(args));
    }
}
