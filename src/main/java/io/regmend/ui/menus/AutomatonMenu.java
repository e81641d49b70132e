package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.check;
import static io.regmend.ui.menus.Items.choice;
import static io.regmend.ui.menus.Items.enabledWhen;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.menu;

import io.regmend.automata.AutomatonKind;
import io.regmend.construction.Method;
import io.regmend.ui.automaton.AutomatonView;
import io.regmend.ui.automaton.AutomatonViewModel;
import io.regmend.ui.construction.ConstructionViewModel;
import io.regmend.ui.parts.Controls;
import io.regmend.words.Messages;
import java.util.stream.Stream;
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
                Controls.either(building, Controls.both(visible, view.figure().visibleProperty()));
        ObservableValue<Boolean> deterministic = Controls.both(visible, model.offersTrap());
        Menu kinds = choice(
                "menu.automaton.kind", AutomatonKind.values(), AutomatonKind::title, model.kind(), model::setKind);
        model.offered()
                .subscribe(offered -> kinds.getItems()
                        .forEach(item -> item.setVisible(
                                offered.stream().map(AutomatonKind::title).anyMatch(item.getText()::equals))));
        MenuItem[] methods = Stream.of(Method.values())
                .map(method -> item("menu.automaton.build." + method, () -> model.construct(method)))
                .toArray(MenuItem[]::new);
        MenuItem build = item("build.title", model::toggleConstruction);
        build.textProperty().bind(building.map(open -> Messages.of("ui").text(open ? "build.close" : "build.title")));
        return menu(
                "menu.automaton",
                kinds,
                enabledWhen(visible, check("automaton.table.name", model.asTable())),
                enabledWhen(deterministic, check("automaton.trap", model.trap())),
                enabledWhen(model.offersPriorities(), check("automaton.priorities", model.priorities())),
                enabledWhen(visible, check("automaton.legend", view.legend())),
                new SeparatorMenuItem(),
                enabledWhen(
                        drawn,
                        item("automaton.zoom.in", () -> view.figureInView().zoomIn())),
                enabledWhen(
                        drawn,
                        item("automaton.zoom.out", () -> view.figureInView().zoomOut())),
                enabledWhen(
                        drawn,
                        item("automaton.zoom.fit", () -> view.figureInView().fit())),
                new SeparatorMenuItem(),
                build,
                menu("menu.automaton.build", methods),
                enabledWhen(building, item("build.first", construction::first)),
                enabledWhen(building, item("build.back", construction::back)),
                enabledWhen(building, item("build.forward", construction::forward)),
                enabledWhen(building, item("build.last", construction::last)),
                new SeparatorMenuItem(),
                enabledWhen(visible, menu("export.title", view.exportItems().toArray(MenuItem[]::new))));
    }
}
