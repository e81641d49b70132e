package io.regmend.ui.parts;

import javafx.beans.binding.Bindings;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** Small windows that belong to the main one, and look like it. */
public final class Sheets {
    private Sheets() {}

    public static Stage over(Scene owner, String title, Parent content, Modality modality) {
        Scene scene = new Scene(content);
        ClipEdges.guard(scene);
        Bindings.bindContent(scene.getStylesheets(), owner.getStylesheets());
        Stage stage = new Stage();
        stage.initOwner(owner.getWindow());
        stage.initModality(modality == Modality.NONE ? modality : Modal.over(owner.getWindow(), stage));
        stage.setTitle(title);
        stage.setScene(scene);
        DialogBounds.keep(stage);
        return stage;
    }
}
