package io.regmend.ui.matches;

import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.keys.Shortcuts;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.IndexList;
import io.regmend.ui.parts.WholeRows;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The table of matches. Choosing a row steps its match, and pointing at a heading lights its group in the pattern. */
public final class MatchesView extends StackPane {
    private static final Messages WORDS = Messages.of("work");
    private static final double ROW_HEIGHT = 23;
    private static final double HEADING_HEIGHT = 26;
    private static final double SYMBOL_WIDTH = 7.83;
    private static final double PADDING = 22;
    private static final int WIDEST = 30;
    private static final int ROWS_MEASURED = 50;

    /** The most groups shown, since a table makes a cell for every column of a visible row. An export has them all. */
    private static final int MOST_GROUPS = 60;

    private final MatchesViewModel model;
    private final Pointer pointer;
    private final IndexList rows = new IndexList();
    private final TableView<Integer> table = new TableView<>(rows);
    private boolean following;

    public MatchesView(MatchesViewModel model, Pointer pointer) {
        this.model = model;
        this.pointer = pointer;
        styled(named("matches", table), "matches", Shortcuts.TURNS_PAGES).setFixedCellSize(ROW_HEIGHT);
        table.setAccessibleText(WORDS.text("tab.groups"));
        table.setPlaceholder(styled(new Label(WORDS.text("table.none")), "note"));
        getChildren().add(new WholeRows(table, ROW_HEIGHT, HEADING_HEIGHT));
        model.headings().subscribe(this::setColumns);
        widthProperty().subscribe((before, now) -> fitColumns());
        model.matches().listing().subscribe(now -> {
            following = true;
            rows.resize(model.size().getValue());
            following = false;
            fitColumns();
            table.refresh();
        });
        // The table can scroll only once it has been laid out.
        model.matches().current().subscribe(row -> Platform.runLater(() -> follow(row)));
        table.skinProperty()
                .subscribe((before, now) ->
                        Platform.runLater(() -> follow(model.matches().current().getValue())));
        table.getSelectionModel().selectedIndexProperty().subscribe((before, row) -> {
            if (!following) {
                model.matches().step(row.intValue());
            }
        });
    }

    /** Makes new export items on each call, since an item can be in only one menu. */
    public static List<MenuItem> exports(MatchesViewModel model) {
        List<MenuItem> items = new ArrayList<>();
        for (MatchesViewModel.Form form : MatchesViewModel.Form.values()) {
            items.add(items.size() / 2, item(WORDS.text("table.copy", form), () -> model.copy(form, Controls::copy)));
            items.add(item(WORDS.text("table.save", form), () -> model.save(form)));
        }
        items.forEach(item -> item.disableProperty().bind(model.size().map(size -> size == 0)));
        return items;
    }

    private void follow(int row) {
        following = true;
        table.getSelectionModel().clearSelection();
        if (row >= 0 && row < rows.size()) {
            table.getSelectionModel().select(row);
            if (table.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                flow.scrollTo(row);
            }
        }
        following = false;
    }

    private void setColumns(List<String> groups) {
        table.getColumns().clear();
        addColumn(WORDS.text("table.line"), "line", row -> Optional.of(model.line(row)), 0);
        addColumn(WORDS.text("table.match"), "match", row -> model.captured(row, 0), 0);
        for (int i = 1; i <= Math.min(groups.size(), MOST_GROUPS); i++) {
            int group = i;
            addColumn(groups.get(group - 1), Highlight.colourOf(group), row -> model.captured(row, group), group);
        }
        fitColumns();
    }

    private void addColumn(String title, String style, IntFunction<Optional<String>> value, int group) {
        Label heading = styled(new Label(title), "chip", style);
        heading.hoverProperty()
                .subscribe((before, over) -> model.placeOf(group).ifPresent(place -> pointer.pointAt(place, over)));
        TableColumn<Integer, Optional<String>> column = new TableColumn<>();
        column.setGraphic(heading);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new SimpleObjectProperty<>(value.apply(cell.getValue())));
        column.setCellFactory(any -> new Captured());
        table.getColumns().add(column);
    }

    /** Sets the column widths. The groups get the room that they need first, and the match gets what is left. */
    private void fitColumns() {
        double used = 0;
        for (int i = table.getColumns().size() - 1; i >= 0; i--) {
            TableColumn<Integer, ?> column = table.getColumns().get(i);
            int group = i - 1;
            int longest = IntStream.range(0, Math.min(rows.size(), ROWS_MEASURED))
                    .map(row -> (group < 0
                                    ? model.line(rows.size() - 1)
                                    : model.captured(row, group).orElse(""))
                            .length())
                    .max()
                    .orElse(0);
            int title = ((Label) column.getGraphic()).getText().length() + 1;
            double most =
                    group == 0 ? Math.max(WIDEST / 2.0, (getWidth() - used - 6 * PADDING) / SYMBOL_WIDTH) : WIDEST;
            column.setPrefWidth(Math.max(title, Math.min(most, longest)) * SYMBOL_WIDTH + PADDING);
            used += column.getPrefWidth();
        }
    }

    /** A cell that tells a group that took no part in the match from one that captured the empty text. */
    private static final class Captured extends TableCell<Integer, Optional<String>> {
        @Override
        @SuppressWarnings({"NullableOptional", "NullOptional"}) // JavaFX passes null for an empty cell.
        protected void updateItem(@Nullable Optional<String> value, boolean empty) {
            super.updateItem(value, empty);
            Optional<String> text = empty || value == null ? Optional.of(" ") : value;
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("absent"), text.orElse("").isEmpty());
            setText(text.map(some -> some.isEmpty() ? WORDS.text("table.empty") : some)
                    .orElse(WORDS.text("table.unset")));
        }
    }
}
