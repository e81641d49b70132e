package io.regmend.ui.tables;

import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The preview of an import. The dialog round it has the buttons. */
public final class ImportView extends VBox {
    public ImportView(ImportViewModel model) {
        getStyleClass().add("import");
        PicksView picks = new PicksView(model.picks());
        picks.add("fixed", model.fixedSide());
        GridView grid = new GridView(model.grid());
        setVgrow(grid, Priority.ALWAYS);
        getChildren()
                .addAll(
                        picks,
                        grid,
                        PicksView.line("tally", model.tally()),
                        PicksView.notes(model.picks().notes()));
    }
}
