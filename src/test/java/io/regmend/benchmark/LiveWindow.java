package io.regmend.benchmark;

import io.regmend.ui.Answers;
import io.regmend.ui.Desk;
import io.regmend.ui.Windows;
import io.regmend.ui.model.Threads;
import io.regmend.ui.wiring.Surroundings;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.Document;
import io.regmend.workspace.Folders;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.scene.Scene;

/** The real window, drawn in memory, for a benchmark to act on. */
final class LiveWindow {
    WindowViewModel model;
    Scene scene;

    LiveWindow(Document document) {
        ExecutorService workers = Executors.newCachedThreadPool(job -> {
            Thread thread = new Thread(job);
            thread.setDaemon(true);
            return thread;
        });
        Platform.startup(() -> {});
        until(
                () -> {
                    Folders folders = Desk.scratch();
                    model = WindowViewModel.of(
                            Work.untitled(document),
                            Recovery.in(folders),
                            new Surroundings(
                                    Desk.inTheory(), folders, new Threads(workers, Platform::runLater), new Answers()));
                    scene = Windows.show(model);
                },
                () -> model.analysis().expression().isPresent());
    }

    /** Waits for the first layout after which something is shown. */
    void until(Runnable action, BooleanSupplier isShown) {
        CompletableFuture<Boolean> drawn = new CompletableFuture<>();
        Platform.runLater(() -> {
            action.run();
            Runnable look = () -> {
                if (isShown.getAsBoolean()) {
                    drawn.complete(true);
                } else {
                    Platform.requestNextPulse();
                }
            };
            scene.addPostLayoutPulseListener(look);
            drawn.thenRun(() -> Platform.runLater(() -> scene.removePostLayoutPulseListener(look)));
            Platform.requestNextPulse();
        });
        drawn.orTimeout(1, TimeUnit.MINUTES).join();
    }
}
