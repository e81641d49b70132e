package io.regmend.ui.construction;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.construction.Worksheet;
import io.regmend.ui.parts.IndexList;
import io.regmend.words.Messages;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** The table of a construction. Only the cells in view exist. */
final class WorksheetView extends TableView<Integer> {
    private static final double ROW_HEIGHT = 22;
    private static final double SYMBOL_WIDTH = 7.9;
    private static final double PADDING = 16;
    private static final int NARROWEST = 4;
    private static final int WIDEST = 44;
    private static final int MEASURED_ROWS = 30;
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass VISITED = PseudoClass.getPseudoClass("visited");

    private final IndexList rows = new IndexList();
    private final ObjectProperty<Worksheet> sheet = new SimpleObjectProperty<>(Worksheet.NONE);

    WorksheetView() {
        styled(this, "state-table", "worksheet").setId("worksheet");
        setAccessibleText(Messages.of("ui").text("build.table"));
        setItems(rows);
        setFixedCellSize(ROW_HEIGHT);
        setPlaceholder(new Region());
        setFocusTraversable(false);
        setMinSize(0, 0);
    }

    /** Shows a worksheet. While the headings stay the same, columns only widen, so that the table does not jump. */
    void show(Worksheet next) {
        boolean same = next.headings().equals(sheet.get().headings());
        sheet.set(next);
        setOpacity(next.rows() == 0 ? 0 : 1);
        rows.resize(next.rows());
        if (!same) {
            getColumns()
                    .setAll(IntStream.range(0, next.headings().size())
                            .mapToObj(this::column)
                            .toList());
        }
        int row = next.current().stream()
                .filter(some -> some >= 0)
                .min(Integer::compare)
                .orElse(0);
        List<List<String>> sample = IntStream.range(row, Math.min(next.rows(), row + MEASURED_ROWS))
                .mapToObj(next.row())
                .toList();
        for (int i = 0; i < getColumns().size(); i++) {
            int index = i;
            int symbols = sample.stream()
                    .mapToInt(cells -> cells.get(index).length())
                    .reduce(Math.max(NARROWEST, next.headings().get(i).length()), Math::max);
            getColumns()
                    .get(i)
                    .setPrefWidth(Math.max(
                            getColumns().get(i).getPrefWidth(), Math.min(symbols, WIDEST) * SYMBOL_WIDTH + PADDING));
        }
        fit(next.column());
        int inView = Math.max(1, (int) (getHeight() / ROW_HEIGHT) - 1);
        scrollTo(next.rows() <= inView ? 0 : Math.max(0, row - (inView - 1) / 2));
    }

    /** Narrows the widest other columns to keep the current one in view, since a presenter's clicker cannot scroll. */
    private void fit(int current) {
        List<TableColumn<Integer, ?>> others = IntStream.range(0, getColumns().size())
                .filter(i -> i != current)
                .<TableColumn<Integer, ?>>mapToObj(getColumns()::get)
                .toList();
        double excess =
                getColumns().stream().mapToDouble(TableColumn::getPrefWidth).sum() + PADDING - getPrefWidth();
        for (; excess > 0 && !others.isEmpty(); excess -= SYMBOL_WIDTH) {
            TableColumn<Integer, ?> widest =
                    Collections.max(others, Comparator.comparingDouble(TableColumn::getPrefWidth));
            if (widest.getPrefWidth() < 2 * NARROWEST * SYMBOL_WIDTH + PADDING) {
                return;
            }
            widest.setPrefWidth(widest.getPrefWidth() - SYMBOL_WIDTH);
        }
    }

    private TableColumn<Integer, Integer> column(int index) {
        TableColumn<Integer, Integer> column =
                new TableColumn<>(sheet.get().headings().get(index));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(0);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(same -> new Entry(index));
        return column;
    }

    private final class Entry extends TableCell<Integer, Integer> {
        private final int column;
        private final InvalidationListener redraw = observable -> draw();

        Entry(int column) {
            this.column = column;
            sheet.addListener(new WeakInvalidationListener(redraw));
            setOnMouseEntered(event -> setTooltip(
                    getText().length() * SYMBOL_WIDTH + PADDING > getWidth() + 1 ? new Tooltip(getText()) : null));
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            draw();
        }

        private void draw() {
            Worksheet now = sheet.get();
            boolean exists = getIndex() >= 0
                    && getIndex() < now.rows()
                    && column < now.headings().size();
            boolean inRow = exists
                    && (now.current().contains(getIndex()) || (now.current().isEmpty() && now.column() == column));
            setText(exists ? now.row().apply(getIndex()).get(column) : "");
            pseudoClassStateChanged(VISITED, inRow);
            pseudoClassStateChanged(CURRENT, inRow && now.column() == column);
        }
    }
}
