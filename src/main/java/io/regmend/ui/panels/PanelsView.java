package io.regmend.ui.panels;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.words.Messages;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;

/** The side panels, one at a time. */
public final class PanelsView extends TabPane {
    private static final Messages WORDS = Messages.of("ui");

    private final BooleanProperty open;

    public PanelsView(List<Panel> panels, BooleanProperty open) {
        this.open = open;
        styled(this, "panels").setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setAccessibleText(WORDS.text("menu.view.panels"));
        setMinSize(300, 100);
        for (Panel panel : panels) {
            Tab tab = new Tab(WORDS.text("panel." + panel.name()));
            tab.setContent(panel.view().apply(open.and(tab.selectedProperty())));
            getTabs().add(tab);
        }
    }

    /** A menu item for each tab, which brings it into view. */
    public List<MenuItem> items() {
        return getTabs().stream().map(this::opener).toList();
    }

    private MenuItem opener(Tab tab) {
        MenuItem opener = new MenuItem(WORDS.text("menu.view.panel", tab.getText()));
        opener.setOnAction(event -> {
            open.set(true);
            getSelectionModel().select(tab);
        });
        return opener;
    }
}
