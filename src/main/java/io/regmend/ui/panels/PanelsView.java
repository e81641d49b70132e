package io.regmend.ui.panels;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.parts.OnDemand;
import io.regmend.words.Messages;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The side panels, one at a time. */
public final class PanelsView extends StackPane {
    private static final Messages WORDS = Messages.of("ui");

    private final TabPane tabs = styled(new TabPane(), "panels");
    private final BooleanProperty open;

    /** {@code shared} is whether the pane above is shown. Hiding it gives the panels the whole column. */
    public PanelsView(List<Panel> panels, BooleanProperty open, BooleanProperty shared) {
        this.open = open;
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText(WORDS.text("menu.view.panels"));
        for (Panel panel : panels) {
            Tab tab = new Tab(WORDS.text("panel." + panel.name()));
            tab.setId("tab-" + panel.name());
            ObservableValue<Boolean> visible = open.and(tab.selectedProperty());
            // What a binding depends on holds it only weakly.
            tab.setUserData(visible);
            tab.setContent(new StackPane(OnDemand.of(visible, () -> panel.view().apply(visible))));
            tabs.getTabs().add(tab);
        }
        Button enlarge = button(Feather.CHEVRONS_UP, WORDS.text("panel.enlarge"), () -> shared.set(false));
        Button shrink = button(Feather.CHEVRONS_DOWN, WORDS.text("panel.shrink"), () -> shared.set(true));
        getChildren()
                .addAll(
                        tabs,
                        shownWhen(shared, styled(enlarge, Styles.FLAT, "resize")),
                        shownWhen(shared.not(), styled(shrink, Styles.FLAT, "resize")));
        setAlignment(Pos.TOP_RIGHT);
        setMinSize(350, 100);
    }

    /** A menu item for each tab, which brings it into view. */
    public List<MenuItem> items() {
        return tabs.getTabs().stream().map(this::opener).toList();
    }

    private MenuItem opener(Tab tab) {
        MenuItem opener = new MenuItem(WORDS.text("menu.view.panel", tab.getText()));
        opener.setId(tab.getId().replace("tab-", "panel."));
        opener.setOnAction(event -> {
            open.set(true);
            tabs.getSelectionModel().select(tab);
        });
        return opener;
    }
}
