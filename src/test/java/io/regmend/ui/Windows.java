package io.regmend.ui;

import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.OperatingSystem;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** Opens the real window for those outside this package. */
public final class Windows {
    private Windows() {}

    /** Call it on the UI thread. */
    public static Scene show(WindowViewModel model) {
        Stage stage = new Stage();
        WindowView view = new WindowView(stage, model, OperatingSystem.LINUX);
        view.show();
        view.complete();
        return stage.getScene();
    }
}
