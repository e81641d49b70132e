package io.regmend.ui;

import io.regmend.exchange.UnwritableException;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.model.Threads;
import io.regmend.ui.parts.Dialogs;
import io.regmend.ui.wiring.Surroundings;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import io.regmend.workspace.DocumentFile;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Opening;
import io.regmend.workspace.OperatingSystem;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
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

    private final Folders folders = Folders.usual();
    private final ExecutorService workers = Executors.newCachedThreadPool(Window::worker);
    private final CompletableFuture<Boolean> allClosed = new CompletableFuture<>();
    private final Map<Stage, Shown> open = new LinkedHashMap<>();

    private record Shown(Dialogs dialogs, WindowViewModel model) {}

    private Window() {}

    /**
     * Opens a window for what is asked for, and one for each piece of work that an earlier run left unsaved. If there
     * is neither, it shows the worked example. Returns when all windows are closed. Call it only once, because JavaFX
     * starts only once in a process.
     *
     * @throws UnsupportedOperationException if there is no display
     */
    public static void open(Optional<Opening> asked) {
        new Window().run(asked);
    }

    private void run(Optional<Opening> asked) {
        AppearanceFile file = new AppearanceFile(folders.settings().resolve("window.json"));
        // These take as long as starting JavaFX does, so they run at the same time.
        CompletableFuture<Appearance> appearance = CompletableFuture.supplyAsync(file::read, workers);
        CompletableFuture<List<Recovery.Orphan>> orphans =
                CompletableFuture.supplyAsync(() -> Recovery.orphans(folders), workers);
        workers.execute(FirstFixes::rehearse);
        try {
            startJavaFx();
            Platform.runLater(() -> {
                showAll(asked, orphans.join(), appearance.join());
                appearance.join().dark.subscribe((before, dark) -> keepTheme(dark, file));
            });
            allClosed.join();
            keep(appearance.join(), file);
            Platform.exit();
        } catch (CompletionException e) {
            Platform.exit();
            throw new IllegalStateException(e.getCause());
        } finally {
            workers.shutdown();
        }
    }

    private void showAll(Optional<Opening> asked, List<Recovery.Orphan> orphans, Appearance appearance) {
        try {
            boolean recovered =
                    orphans.stream().anyMatch(orphan -> isSameFile(orphan.work(), asked.map(Opening::work)));
            if (asked.isPresent() ? !recovered : orphans.isEmpty()) {
                show(
                        asked.orElse(new Opening(Work.untitled(Document.WORKED_EXAMPLE), Optional.empty())),
                        Recovery.in(folders),
                        appearance);
            }
            orphans.forEach(
                    orphan -> show(new Opening(orphan.work(), Optional.empty()), orphan.recovery(), appearance));
            if (OperatingSystem.current() == OperatingSystem.MACOS) {
                OpenFileEvents.listen(file ->
                        inFront().ifPresent(shown -> shown.model.exchange().take(file)));
            }
            Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> Platform.runLater(() -> report(fault)));
        } catch (RuntimeException e) {
            allClosed.completeExceptionally(e);
        }
    }

    private void show(Opening opening, Recovery recovery, Appearance appearance) {
        Stage stage = new Stage();
        Dialogs dialogs = new Dialogs(stage);
        stage.setOnHidden(event -> {
            open.remove(stage);
            if (open.isEmpty()) {
                allClosed.complete(true);
            }
        });
        CountDownLatch complete = new CountDownLatch(1);
        Surroundings surroundings = new Surroundings(
                appearance,
                folders,
                new Threads(workers, Platform::runLater),
                new Threads(job -> workers.execute(() -> after(complete, job)), Platform::runLater),
                dialogs);
        WindowViewModel model = WindowViewModel.of(opening.work(), recovery, surroundings);
        model.files().recent().subscribe(files -> files.stream().findFirst().ifPresent(dialogs::startBeside));
        open.put(stage, new Shown(dialogs, model));
        WindowView view = new WindowView(stage, model, OperatingSystem.current());
        // Showing the view a turn later lets a result of the analysis reach the UI thread, and start the next part.
        Platform.runLater(() -> {
            view.show();
            FirstFixes.whenDrawn(stage.getScene(), model, () -> {
                view.complete();
                complete.countDown();
                opening.file().ifPresent(model.exchange()::take);
            });
        });
    }

    private static void after(CountDownLatch signal, Runnable job) {
        try {
            signal.await();
            job.run();
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void report(Throwable fault) {
        inFront().ifPresent(shown -> shown.dialogs.reportFault(fault));
    }

    private Optional<Shown> inFront() {
        return open.entrySet().stream()
                .max(Comparator.comparing(entry -> entry.getKey().isFocused()))
                .map(Map.Entry::getValue);
    }

    private static boolean isSameFile(Work one, Optional<Work> other) {
        return one.file().isPresent()
                && one.file()
                        .map(DocumentFile::path)
                        .equals(other.flatMap(Work::file).map(DocumentFile::path));
    }

    /** Saves the theme at once, so that it outlasts a crash. The rest waits, since a presentation changes it for a while. */
    private static void keepTheme(boolean dark, AppearanceFile file) {
        Appearance stored = file.read();
        stored.dark.set(dark);
        keep(stored, file);
    }

    private static void keep(Appearance appearance, AppearanceFile file) {
        try {
            file.write(appearance);
        } catch (UnwritableException e) {
            System.err.println(Messages.of("ui").text("window.notKept", file.path()));
        }
    }

    private static void startJavaFx() {
        // Silences the warning that JavaFX is on the class path. RichTextFX needs it to be there.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        Platform.startup(() -> {});
        JAVAFX_LOG.setLevel(Level.WARNING);
    }

    /** Makes a daemon thread, so that a running search cannot keep the program alive once the window is closed. */
    private static Thread worker(Runnable job) {
        Thread thread = new Thread(job, "regmend-worker");
        thread.setDaemon(true);
        return thread;
    }
}
