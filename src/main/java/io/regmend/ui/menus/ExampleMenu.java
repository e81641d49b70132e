package io.regmend.ui.menus;

import static io.regmend.ui.menus.Items.enabledWhen;
import static io.regmend.ui.menus.Items.item;
import static io.regmend.ui.menus.Items.menu;
import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.not;

import io.regmend.ui.examples.ExampleFilter;
import io.regmend.ui.examples.ExamplesView;
import io.regmend.ui.examples.ExamplesViewModel;
import io.regmend.ui.examples.FilterView;
import io.regmend.ui.model.Arrangement;
import io.regmend.ui.model.Side;
import io.regmend.words.Messages;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.SeparatorMenuItem;

/** The Example menu. */
final class ExampleMenu {
    private ExampleMenu() {}

    static Menu of(ExamplesViewModel model, MenuTargets targets, Arrangement arrangement) {
        ExamplesView view = targets.examples();
        CheckMenuItem failing = new CheckMenuItem(Messages.of("work").text("filter.failing"));
        failing.setOnAction(event -> model.lists()
                .setFilter(
                        model.lists().filter().getValue().failingOnly() ? ExampleFilter.ALL : ExampleFilter.FAILING));
        model.lists().filter().subscribe(filter -> failing.setSelected(filter.failingOnly()));
        Menu places = new Menu(Messages.of("work").text("filter.places"));
        FilterView.offerPlaces(model, places.getItems());
        Stream.of(failing, places).forEach(item -> item.visibleProperty().bind(model.wide()));
        ObservableValue<Boolean> selected = both(model.selected().map(Optional::isPresent), not(arrangement.onText()));
        Menu menu = menu(
                "menu.example",
                item("menu.example.addAccept", () -> view.startAdding(Side.ACCEPT)),
                item("menu.example.addReject", () -> view.startAdding(Side.REJECT)),
                targets.suggest().menuItem(),
                new SeparatorMenuItem(),
                enabledWhen(selected, item("menu.example.edit", view::startEditing)),
                enabledWhen(selected, item("menu.example.move", model::moveSelected)),
                enabledWhen(selected, item("menu.example.delete", model::deleteSelected)),
                new SeparatorMenuItem(),
                enabledWhen(selected, item("menu.example.previous", () -> model.selectBy(-1))),
                enabledWhen(selected, item("menu.example.next", () -> model.selectBy(1))),
                enabledWhen(model.anyFails(), item("menu.example.nextFailing", model::selectNextFailing)),
                failing,
                places);
        // Each item opens the pane first, or it could act on examples that cannot be seen.
        menu.getItems()
                .forEach(item -> item.addEventHandler(
                        ActionEvent.ACTION, event -> arrangement.show(Arrangement.Upper.EXAMPLES)));
        return menu;
    }
}
