package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.check;
import static io.regmend.ui.menus.Items.choice;
import static io.regmend.ui.menus.Items.enabledWhen;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.menu;

import io.regmend.automata.AutomatonKind;
import io.regmend.ui.automaton.AutomatonView;
import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.automaton.ConstructionViewModel;
import io.regmend.words.Messages;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Every action of the Automaton pane. */
final class AutomatonMenu {
    private AutomatonMenu() {}

    static Menu of(AutomatonViewModel model, AutomatonView view, ObservableValue<Boolean> visible) {
        ConstructionViewModel construction = model.construction();
        ObservableValue<Boolean> building = construction.isOpen();
        ObservableValue<Boolean> drawn =
                visible.flatMap(on -> view.figure().visibleProperty().map(there -> on && there));
        ObservableValue<Boolean> deterministic =
                visible.flatMap(on -> model.kind().map(kind -> on && kind.isDeterministic()));
        MenuItem build = item("build.title", model::toggleConstruction);
        build.textProperty().bind(building.map(open -> Messages.of("ui").text(open ? "build.close" : "build.title")));
        return menu(
                "menu.automaton",
                choice(
                        "menu.automaton.kind",
                        AutomatonKind.values(),
                        AutomatonKind::title,
                        model.kind(),
                        model::setKind),
                enabledWhen(visible, check("automaton.table.name", model.asTable())),
                enabledWhen(deterministic, check("automaton.trap", model.trap())),
                new SeparatorMenuItem(),
                enabledWhen(drawn, item("automaton.zoom.in", view.figure()::zoomIn)),
                enabledWhen(drawn, item("automaton.zoom.out", view.figure()::zoomOut)),
                enabledWhen(drawn, item("automaton.zoom.fit", view.figure()::fit)),
                new SeparatorMenuItem(),
                build,
                enabledWhen(building, item("build.first", construction::first)),
                enabledWhen(building, item("build.back", construction::back)),
                enabledWhen(building, item("build.forward", construction::forward)),
                enabledWhen(building, item("build.last", construction::last)),
                new SeparatorMenuItem(),
                enabledWhen(visible, menu("export.title", view.exportItems().toArray(MenuItem[]::new))));
    }
}
