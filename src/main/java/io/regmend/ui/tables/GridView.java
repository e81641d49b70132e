package io.regmend.ui.tables;

import io.regmend.words.Messages;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;

/** Draws a {@link PreviewRows}. A few columns share the width, and many scroll. */
public final class GridView extends TableView<List<String>> {
    private static final int MOST_THAT_FIT = 5;
    private static final double NUMBER_WIDTH = 56;
    private static final double WIDTH = 170;

    public GridView(ObservableValue<PreviewRows> grid) {
        getStyleClass().add("grid");
        setPlaceholder(new Region());
        setAccessibleText(Messages.of("tables").text("grid.title"));
        grid.subscribe(this::show);
    }

    private void show(PreviewRows grid) {
        getItems().clear();
        setColumnResizePolicy(
                grid.columns().size() > MOST_THAT_FIT
                        ? UNCONSTRAINED_RESIZE_POLICY
                        : CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getColumns()
                .setAll(IntStream.range(0, grid.columns().size())
                        .mapToObj(index -> column(grid.columns().get(index), index))
                        .toList());
        getItems().setAll(grid.rows());
    }

    private static TableColumn<List<String>, String> column(PreviewRows.Column shown, int index) {
        TableColumn<List<String>, String> column = new TableColumn<>(shown.heading());
        column.getStyleClass().add(shown.kind().name().toLowerCase(Locale.ROOT) + "-column");
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(shown.kind() == PreviewRows.Kind.NUMBER ? NUMBER_WIDTH : WIDTH);
        column.setResizable(shown.kind() == PreviewRows.Kind.CELL);
        column.setCellValueFactory(
                row -> new SimpleStringProperty(row.getValue().get(index)));
        return column;
    }
}
