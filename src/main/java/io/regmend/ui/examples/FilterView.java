package io.regmend.ui.examples;

import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Verdicts;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;

/** The switch that shows only failing examples, and a menu to narrow them to one place in the pattern. */
public final class FilterView extends HBox {
    private static final Messages WORDS = Messages.of("work");

    public FilterView(ExamplesViewModel model) {
        ExampleLists lists = model.lists();
        CheckBox failing = named("failing-only", new CheckBox(WORDS.text("filter.failing")));
        failing.setOnAction(event -> lists.setFilter(failing.isSelected() ? ExampleFilter.FAILING : ExampleFilter.ALL));
        lists.filter().subscribe(filter -> failing.setSelected(filter.failingOnly()));
        MenuButton places = styled(named("places", new MenuButton()), "compact");
        places.setMnemonicParsing(false);
        places.setAccessibleHelp(WORDS.text("filter.places"));
        places.textProperty()
                .bind(model.verdicts()
                        .flatMap(verdicts -> lists.filter()
                                .map(filter -> verdicts.places().stream()
                                        .filter(place -> filter.place().equals(Optional.of(place.span())))
                                        .map(FilterView::nameOf)
                                        .findFirst()
                                        .orElse(WORDS.text("filter.anywhere")))));
        offerPlaces(model, places.getItems());
        ObservableValue<Boolean> several = model.verdicts()
                .flatMap(verdicts -> lists.filter()
                        .map(filter ->
                                verdicts.places().size() > 1 || filter.place().isPresent()));
        styled(this, "row").getChildren().addAll(shownWhen(several, places), failing);
    }

    /** Keeps a menu filled with the places at which examples fail. */
    public static void offerPlaces(ExamplesViewModel model, List<MenuItem> items) {
        model.verdicts().map(Verdicts::places).subscribe(places -> {
            items.clear();
            items.add(item(WORDS.text("filter.anywhere"), () -> model.lists().setFilter(ExampleFilter.FAILING)));
            places.forEach(place -> items.add(item(
                    WORDS.text("filter.count", nameOf(place), place.examples()),
                    () -> model.lists().setFilter(ExampleFilter.at(place.span())))));
            items.forEach(item -> item.setMnemonicParsing(false));
        });
    }

    private static String nameOf(Verdicts.Place place) {
        return WORDS.text(
                place.group().isEmpty() ? "filter.at" : "filter.inGroup",
                place.code().isEmpty() ? "ε" : place.code(),
                place.group());
    }
}
