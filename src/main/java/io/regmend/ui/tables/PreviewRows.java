package io.regmend.ui.tables;

import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.TablePart;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.List;
import java.util.stream.Stream;

/** The first rows of a table as they are shown, each with its number in front. */
public record PreviewRows(List<Column> columns, List<List<String>> rows) {
    public static final PreviewRows EMPTY = new PreviewRows(List.of(), List.of());
    static final int MOST_ROWS = 200;

    private static final Messages WORDS = Messages.of("tables");
    private static final int MOST_COLUMNS = 60;
    private static final int LONGEST_CELL = 200;

    public enum Kind {
        NUMBER,
        CELL,
        SIDE
    }

    public record Column(String heading, Kind kind) {}

    /** Every cell of these columns, for a user who has yet to say which columns to use. */
    static PreviewRows of(Layout layout, List<TablePart> columns) {
        List<TablePart> shown = columns.stream().limit(MOST_COLUMNS).toList();
        return new PreviewRows(
                Stream.concat(Stream.of(rowColumn()), shown.stream().map(part -> new Column(title(part), Kind.CELL)))
                        .toList(),
                layout.body().stream()
                        .limit(MOST_ROWS)
                        .map(row -> Stream.concat(
                                        Stream.of(String.valueOf(row.number())),
                                        shown.stream().map(part -> cell(row.cell((int) part.number() - 1))))
                                .toList())
                        .toList());
    }

    static Column rowColumn() {
        return new Column(WORDS.text("grid.row"), Kind.NUMBER);
    }

    static String title(TablePart column) {
        return WORDS.text(column.title().isEmpty() ? "column.untitled" : "part", column.number(), column.title());
    }

    static String cell(String text) {
        return Visible.head(text, 0, text.length(), LONGEST_CELL);
    }
}
