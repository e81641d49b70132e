package io.regmend.benchmark;

import com.sun.javafx.tk.RenderJob;
import com.sun.javafx.tk.Toolkit;
import io.regmend.Main;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Opens Regmend's window, or an empty one, and says so once a node that a selector names has been drawn. */
public final class Startup {
    private final String selector;

    private Startup(String selector) {
        this.selector = selector;
    }

    public static void main(String[] arguments) throws InterruptedException {
        Thread watcher = new Thread(new Startup(arguments[1])::watch);
        watcher.setDaemon(true);
        watcher.start();
        if (arguments[0].equals("regmend")) {
            Main.main(new String[0]);
        } else {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new StackPane(new Label("empty")), 1400, 800));
                stage.show();
            });
            watcher.join();
        }
    }

    private void watch() {
        Thread[] threads = new Thread[64];
        while (Arrays.stream(threads, 0, Thread.enumerate(threads))
                .noneMatch(thread -> thread.getName().startsWith("JavaFX Application"))) {
            LockSupport.parkNanos(20_000_000);
        }
        Platform.runLater(this::awaitWindow);
        LockSupport.parkNanos(Long.MAX_VALUE);
    }

    private void awaitWindow() {
        if (Window.getWindows().isEmpty()) {
            Window.getWindows().addListener((InvalidationListener) changed -> awaitWindow());
            return;
        }
        Scene scene = Window.getWindows().get(0).getScene();
        scene.addPostLayoutPulseListener(() -> laidOut(scene));
        Platform.requestNextPulse();
    }

    /** The job for the renderer is queued after this pulse, and so runs once its frame is drawn. */
    private void laidOut(Scene scene) {
        if (scene.lookup(selector) != null) {
            Platform.runLater(
                    () -> Toolkit.getToolkit().addRenderJob(new RenderJob(() -> System.out.println("drawn"))));
        }
    }
}
