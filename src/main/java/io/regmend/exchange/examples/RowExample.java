package io.regmend.exchange.examples;

import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A text as it is read from a row.
 *
 * @param shouldMatch empty where the file does not say
 */
public record RowExample(long row, String text, Optional<Boolean> shouldMatch) {
    /** The examples, in the order of the file. An empty cell counts as the empty text if its row has a side. */
    public static List<RowExample> in(Layout layout) {
        Optional<Integer> sideColumn = layout.columnsOf(PartUse.SIDE).stream().findFirst();
        boolean hasColumnForEachSide = layout.header()
                .map(ExampleHeader::columnForEachSide)
                .filter(columns -> columns.containsAll(layout.columnsOf(PartUse.TEXT)))
                .isPresent();
        List<Optional<Boolean>> byHeading = layout.columnsOf(PartUse.TEXT).stream()
                .map(layout::heading)
                .map(heading -> hasColumnForEachSide
                        ? ExampleHeader.sideAmongColumns(heading)
                        : ExampleHeader.sideOfColumn(heading))
                .map(word -> word.map(SideWord::shouldMatch))
                .toList();
        List<RowExample> examples = new ArrayList<>();
        for (CellRow row : layout.body()) {
            Optional<Boolean> side = sideColumn.flatMap(column -> SideColumn.read(layout, column, row));
            for (int i = 0; i < byHeading.size(); i++) {
                String text = row.cell(layout.columnsOf(PartUse.TEXT).get(i));
                if (side.isPresent() || !text.isEmpty()) {
                    examples.add(new RowExample(row.number(), text, side.isPresent() ? side : byHeading.get(i)));
                }
            }
        }
        return examples;
    }
}
