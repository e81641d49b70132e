package io.regmend.benchmark;

import io.regmend.Main;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Opens Regmend's window, or an empty one, and says so when its first frame is laid out. */
public final class FirstFrame {
    private FirstFrame() {}

    public static void main(String[] arguments) throws InterruptedException {
        Thread watcher = new Thread(FirstFrame::watch);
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

    private static void watch() {
        while (Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("JavaFX Application"))) {
            LockSupport.parkNanos(20_000_000);
        }
        Platform.runLater(FirstFrame::awaitWindow);
        LockSupport.parkNanos(Long.MAX_VALUE);
    }

    private static void awaitWindow() {
        if (Window.getWindows().isEmpty()) {
            Window.getWindows().addListener((InvalidationListener) changed -> awaitWindow());
            return;
        }
        Window.getWindows().get(0).getScene().addPostLayoutPulseListener(() -> System.out.println("drawn"));
        Platform.requestNextPulse();
    }
}
