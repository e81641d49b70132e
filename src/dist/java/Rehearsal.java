package io.regmend.dist;

import io.regmend.cli.Cli;
import io.regmend.cli.io.Streams;
import io.regmend.ui.Window;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Does what most runs do, so that the classes that they need can be listed. Without a display it skips the window. */
public final class Rehearsal {
    private static final int WINDOW_SECONDS = 8;

    private Rehearsal() {}

    public static void main(String[] arguments) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Streams.standard();
        Cli cli = new Cli(new Streams(InputStream.nullInputStream(), nowhere, System.err, false), Window::open);
        cli.run("debug", "[a-z]+(-\\d+)?\\.(png|jpg)", "cat-7.jpeg");
        cli.run("fix", "color", "--accept", "color", "colour");
        cli.run("test", "a+");
        CompletableFuture.delayedExecutor(WINDOW_SECONDS, TimeUnit.SECONDS).execute(() -> System.exit(0));
        cli.run();
        System.exit(0);
    }
}
