package io.regmend.ui;

import io.regmend.ui.wiring.Surroundings;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.Document;
import io.regmend.workspace.Folders;
import io.regmend.workspace.OperatingSystem;
import io.regmend.workspace.Recovery;
import io.regmend.workspace.Work;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window, to click and type in. Background work is run on request, so that no test waits on a clock. */
abstract class OpenWindow extends ApplicationTest {
    final ManualThreads threads = new ManualThreads();
    final Answers answers = new Answers();
    final Folders folders = Desk.scratch();
    WindowViewModel model;
    Scene scene;

    @Override
    public void start(Stage stage) {
        model = WindowViewModel.of(
                Work.untitled(Document.WORKED_EXAMPLE),
                Recovery.in(folders),
                new Surroundings(Desk.inTheory(), folders, threads.threads(), answers));
        WindowView view = new WindowView(stage, model, system());
        view.show();
        view.complete();
        scene = stage.getScene();
        threads.settle();
    }

    /** Whose keys the window has. */
    OperatingSystem system() {
        return OperatingSystem.LINUX;
    }

    @AfterEach
    void nothingWasThrownOnTheUiThread() throws Throwable {
        WaitForAsyncUtils.checkException();
    }

    /** What the window shows once the work so far is done and drawn. */
    <T> T seen(Callable<T> look) {
        interact(threads::settle);
        CompletableFuture<Boolean> drawn = new CompletableFuture<>();
        interact(() -> {
            scene.addPostLayoutPulseListener(() -> drawn.complete(true));
            Platform.requestNextPulse();
        });
        drawn.join();
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(look));
    }

    /** What a sentence says. */
    String textOf(String query) {
        return seen(() -> lookup(query).query().getAccessibleText());
    }
}
