package io.regmend.ui.panels;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Arrangement.Area;
import io.regmend.ui.parts.OnDemand;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The side panels, one at a time. */
public final class PanelsView extends StackPane {
    private static final Messages WORDS = Messages.of("ui");

    private final TabPane tabs = styled(new TabPane(), "panels");
    private final Arrangement arrangement;
    private final List<Tab> all = new ArrayList<>();

    public PanelsView(List<Panel> panels, Arrangement arrangement) {
        this.arrangement = arrangement;
        ObservableValue<Boolean> open = arrangement.shows(Area.PANELS);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText(WORDS.text("menu.view.panels"));
        for (Panel panel : panels) {
            Tab tab = new Tab(WORDS.text("panel." + panel.name()));
            tab.setId("tab-" + panel.name());
            ObservableValue<Boolean> visible = both(open, tab.selectedProperty());
            // Keeps the binding alive. The values that it depends on hold it only weakly.
            tab.setUserData(visible);
            tab.setContent(new StackPane(OnDemand.of(visible, () -> panel.view().apply(visible))));
            all.add(tab);
        }
        // In Work the groups have a tab of their own, under the text.
        arrangement.is(Arrangement.Kind.WORK).subscribe(work -> {
            tabs.getTabs().removeIf(tab -> work && isGroups(tab));
            all.stream()
                    .filter(tab -> !tabs.getTabs().contains(tab) && !(work && isGroups(tab)))
                    .forEach(tabs.getTabs()::add);
        });
        arrangement.onPanel(name ->
                all.stream().filter(tab -> tab.getId().equals("tab-" + name)).forEach(this::open));
        ObservableValue<Boolean> shared = arrangement.isOn(Area.FIXES);
        Button enlarge = button(Feather.CHEVRONS_UP, WORDS.text("panel.enlarge"), () -> arrangement.toggle(Area.FIXES));
        Button shrink = button(Feather.CHEVRONS_DOWN, WORDS.text("panel.shrink"), () -> arrangement.toggle(Area.FIXES));
        Button fold = named(
                "fold-panels",
                button(Feather.CHEVRON_DOWN, WORDS.text("panel.fold"), () -> arrangement.toggle(Area.PANELS)));
        HBox buttons = new HBox(
                shownWhen(shared, styled(enlarge, Styles.FLAT, "resize")),
                shownWhen(not(shared), styled(shrink, Styles.FLAT, "resize")),
                shownWhen(shared, styled(fold, Styles.FLAT, "resize")));
        buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren().addAll(tabs, buttons);
        setAlignment(Pos.TOP_RIGHT);
        setMinSize(350, 100);
    }

    /** A menu item for each tab, which brings it into view. */
    public List<MenuItem> items() {
        return all.stream().map(this::opener).toList();
    }

    /** The bar that stands in for the panels while they are folded away. It shows their names. */
    public HBox folded() {
        HBox bar = styled(new HBox(), "folded-panels");
        all.forEach(tab -> bar.getChildren()
                .add(shownWhen(
                        arrangement.is(Arrangement.Kind.WORK).map(work -> !(work && isGroups(tab))),
                        styled(button(tab.getText(), () -> open(tab)), Styles.FLAT))));
        bar.getChildren()
                .addAll(
                        spacer(),
                        styled(
                                named(
                                        "open-panels",
                                        button(
                                                Feather.CHEVRON_UP,
                                                WORDS.text("panel.open"),
                                                () -> arrangement.show(Area.PANELS))),
                                Styles.FLAT));
        bar.setMinHeight(USE_PREF_SIZE);
        return bar;
    }

    private static boolean isGroups(Tab tab) {
        return tab.getId().equals("tab-groups");
    }

    private void open(Tab tab) {
        if (tabs.getTabs().contains(tab)) {
            arrangement.show(Area.PANELS);
            tabs.getSelectionModel().select(tab);
        } else {
            arrangement.show(Arrangement.Lower.GROUPS);
        }
    }

    private MenuItem opener(Tab tab) {
        MenuItem opener = new MenuItem(WORDS.text("menu.view.panel", tab.getText()));
        opener.setId(tab.getId().replace("tab-", "panel."));
        opener.setOnAction(event -> open(tab));
        return opener;
    }
}
