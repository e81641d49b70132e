package io.regmend.ui;

import io.regmend.ui.model.Threads;
import io.regmend.workspace.Document;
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
        try {
            startJavaFx();
            Platform.runLater(() -> show(document, new Threads(workers, Platform::runLater), closed));
            closed.join();
            Platform.exit();
        } catch (CompletionException e) {
            Platform.exit();
            throw new IllegalStateException(e.getCause());
        } finally {
            workers.shutdown();
        }
    }

    private static void startJavaFx() {
        // Silences the warning that JavaFX is on the class path, which is where RichTextFX needs it.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        Platform.startup(() -> {});
        JAVAFX_LOG.setLevel(Level.WARNING);
    }

    private static void show(Document document, Threads threads, CompletableFuture<Boolean> closed) {
        try {
            Stage stage = new Stage();
            stage.setOnHidden(event -> closed.complete(true));
            WindowView.show(stage, WindowViewModel.of(document, threads));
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
