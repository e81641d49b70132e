package io.regmend.ui;

import io.regmend.layout.Drawing;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Threads;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Opens the window. Not an {@code Application}: the JVM would refuse to start one from the class path. */
public final class Window {
    /** Held here because a logger that nothing refers to is collected, and forgets its level. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Window() {}

    /**
     * Shows the document and returns when the window is closed. JavaFX starts only once in a process, so this does too.
     *
     * @throws UnsupportedOperationException if there is no display
     */
    public static void open(Document document) {
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        ExecutorService workers = Executors.newCachedThreadPool(Window::worker);
        AppearanceFile file = AppearanceFile.of(
                System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", "")), System.getenv());
        Appearance appearance = file.read();
        if (appearance.automaton.get()) {
            workers.execute(Drawing::warmUp);
        }
        try {
            startJavaFx();
            Platform.runLater(() -> show(document, appearance, new Threads(workers, Platform::runLater), closed));
            closed.join();
            keep(appearance, file);
            Platform.exit();
        } catch (CompletionException e) {
            Platform.exit();
            throw new IllegalStateException(e.getCause());
        } finally {
            workers.shutdown();
        }
    }

    private static void keep(Appearance appearance, AppearanceFile file) {
        try {
            file.write(appearance);
        } catch (IOException e) {
            System.err.println(Messages.of("ui").text("window.notKept", file.path()));
        }
    }

    private static void startJavaFx() {
        // Silences the warning that JavaFX is on the class path, which is where RichTextFX needs it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        Platform.startup(() -> {});
        JAVAFX_LOG.setLevel(Level.WARNING);
    }

    private static void show(
            Document document, Appearance appearance, Threads threads, CompletableFuture<Boolean> closed) {
        try {
            Stage stage = new Stage();
            stage.setOnHidden(event -> closed.complete(true));
            WindowView.show(stage, WindowViewModel.of(document, appearance, threads));
        } catch (RuntimeException e) {
            closed.completeExceptionally(e);
        }
    }

    /** A search that is still running must not keep the program alive once the window is closed. */
    private static Thread worker(Runnable job) {
        Thread thread = new Thread(job, "regmend-worker");
        thread.setDaemon(true);
        return thread;
    }
}
