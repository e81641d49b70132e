package io.regmend.exchange.examples;

import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Doubt;
import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Purpose;
import io.regmend.exchange.table.SplitCells;
import io.regmend.exchange.table.Table;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the texts in a table and their sides. A text's <em>side</em> says whether it should match. Every cell that is
 * not used is named in a note.
 */
public final class ExampleLayout implements Purpose {
    private static final Messages WORDS = Messages.of("exchange");
    private static final Headings REMARK = Headings.of("remark");

    @Override
    public boolean takesLines(String file) {
        return Stream.of(".csv", ".tsv").noneMatch(file.toLowerCase(Locale.ROOT)::endsWith);
    }

    @Override
    public Fit fit(Table table, Picks picks) {
        Table top = table.withRows(table.top());
        Optional<CellRow> header = ExampleHeader.in(top, picks);
        boolean hasColumns = header.filter(row -> row.filled() > 1).isPresent();
        if (hasColumns && (ExampleHeader.isComplete(header.get()) || namesBothSides(header.get()))) {
            return Fit.SURE;
        }
        if (hasColumns
                || !SideColumn.find(Layout.of(top, picks, header))
                        .columnsOf(PartUse.SIDE)
                        .isEmpty()) {
            return Fit.LIKELY;
        }
        return header.isPresent() ? Fit.WEAK : Fit.UNKNOWN;
    }

    @Override
    public Layout layOut(Table table, Picks picks) {
        if (table.isLines()) {
            Layout lines = Layout.of(table, picks, Optional.empty());
            return ExampleNotes.added(lines.with(PartUse.TEXT, List.of(0)).with(PartUse.SIDE, List.of()), picks);
        }
        Layout layout = Layout.of(table, picks, ExampleHeader.in(table, picks))
                .withPicked(PartUse.TEXT, picks)
                .withPicked(PartUse.SIDE, picks);
        List<Integer> eachSide =
                layout.header().map(ExampleHeader::columnForEachSide).orElse(List.of());
        if (!eachSide.isEmpty()
                && picks.of(PartUse.SIDE).isEmpty()
                && eachSide.containsAll(layout.columnsOf(PartUse.TEXT))) {
            layout = layout.with(PartUse.SIDE, List.of());
            layout = picks.of(PartUse.TEXT).isEmpty() ? layout.with(PartUse.TEXT, eachSide) : layout;
        } else {
            layout = picks.of(PartUse.SIDE).isEmpty() ? SideColumn.find(layout) : layout;
            layout = picks.of(PartUse.TEXT).isEmpty() ? withTexts(layout) : layout;
        }
        return layout.columnsOf(PartUse.TEXT).isEmpty() ? layout : ExampleNotes.added(checked(joined(layout)), picks);
    }

    private static boolean namesBothSides(CellRow header) {
        List<Integer> columns = ExampleHeader.columnForEachSide(header);
        return !columns.isEmpty()
                && columns.stream()
                        .allMatch(column ->
                                ExampleHeader.sideOfColumn(header.cell(column)).isPresent());
    }

    private static Layout withTexts(Layout layout) {
        List<Integer> free = layout.allColumns().stream()
                .filter(column -> !layout.columnsOf(PartUse.SIDE).contains(column))
                .toList();
        int headed = layout.header().map(row -> row.cells().size()).orElse(Integer.MAX_VALUE);
        List<Integer> found = Stream.<Predicate<Integer>>of(
                        column -> ExampleHeader.TEXT.has(layout.heading(column)),
                        column -> column < headed && !REMARK.has(layout.heading(column)) && !countsRows(layout, column),
                        column -> true)
                .map(test -> free.stream().filter(test).toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of(0));
        return found.size() == 1 ? layout.with(PartUse.TEXT, found) : layout.asking(PartUse.TEXT, found);
    }

    /** Whether a column just numbers the rows. Without a header, 1 and 2 may be the first halves of 1,000 and 2,000. */
    private static boolean countsRows(Layout layout, int column) {
        List<CellRow> rows = layout.body();
        return layout.header().isPresent()
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(column).strip().equals(String.valueOf(i + 1)));
    }

    /**
     * Rejoins a text that the separator has split. Extra cells belong to the text if it is in the last column, or if
     * joining them moves a side into the side's column.
     */
    private static Layout joined(Layout layout) {
        if (layout.columnsOf(PartUse.TEXT).size() > 1) {
            return SplitCells.mended(
                    layout, row -> SplitCells.surplus(layout, row) > 0 ? SplitCells.byShape(layout, row) : row);
        }
        int text = layout.columnsOf(PartUse.TEXT).get(0);
        return SplitCells.mended(layout, row -> {
            int surplus = SplitCells.surplus(layout, row);
            if (surplus == 0 || text + surplus >= row.cells().size()) {
                return row;
            }
            CellRow whole = row.joined(text, text + surplus, SplitCells.sign(layout));
            boolean isLast = text + surplus == row.width() - 1;
            return isLast || (hasSideAfterText(layout, whole) && !hasSideAfterText(layout, row)) ? whole : row;
        });
    }

    private static Layout checked(Layout layout) {
        int text = layout.columnsOf(PartUse.TEXT).get(0);
        if (layout.columnsOf(PartUse.SIDE).contains(text)) {
            return layout.asking(PartUse.SIDE, List.of());
        }
        for (CellRow row : layout.body()) {
            int surplus = SplitCells.surplus(layout, row);
            // A side in the right column shows that the text was not split, unless joining gives one there too.
            if (surplus > 0
                    && (!hasSideAfterText(layout, row)
                            || hasSideAfterText(layout, row.joined(text, text + surplus, "")))) {
                return layout.doubting(SplitCells.tooWide(layout, row));
            }
            for (int side : layout.columnsOf(PartUse.SIDE)) {
                if (!row.cell(side).isBlank() && SideWord.of(row.cell(side)).isEmpty()) {
                    return layout.doubting(Doubt.fault(WORDS.sentence(
                            "examples.side", layout.table().file(), row.number(), Visible.quoted(row.cell(side), 30))));
                }
            }
        }
        return layout;
    }

    private static boolean hasSideAfterText(Layout layout, CellRow row) {
        return layout.columnsOf(PartUse.SIDE).stream()
                .anyMatch(side -> side > layout.columnsOf(PartUse.TEXT).get(0)
                        && SideWord.of(row.cell(side)).isPresent());
    }
}
