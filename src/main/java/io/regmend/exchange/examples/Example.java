package io.regmend.exchange.examples;

import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.Role;
import io.regmend.exchange.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A text as it is read from a row.
 *
 * @param shouldMatch empty where the file does not say
 */
public record Example(long row, String text, Optional<Boolean> shouldMatch) {
    /** In the order of the file. An empty cell is the empty text if its row gives it a side. */
    public static List<Example> in(Layout layout) {
        Optional<Integer> sideColumn = layout.columnsOf(Role.SIDE).stream().findFirst();
        boolean hasColumnForEachSide = layout.header()
                .map(ExampleHeader::columnForEachSide)
                .filter(columns -> columns.containsAll(layout.columnsOf(Role.TEXT)))
                .isPresent();
        List<Optional<Boolean>> byHeading = layout.columnsOf(Role.TEXT).stream()
                .map(layout::heading)
                .map(heading -> hasColumnForEachSide
                        ? ExampleHeader.sideAmongColumns(heading)
                        : ExampleHeader.sideOfColumn(heading))
                .map(word -> word.map(SideWord::shouldMatch))
                .toList();
        List<Example> examples = new ArrayList<>();
        for (Row row : layout.body()) {
            Optional<Boolean> side = sideColumn.flatMap(column -> SideColumn.read(layout, column, row));
            for (int i = 0; i < byHeading.size(); i++) {
                String text = row.cell(layout.columnsOf(Role.TEXT).get(i));
                if (side.isPresent() || !text.isEmpty()) {
                    examples.add(new Example(row.number(), text, side.isPresent() ? side : byHeading.get(i)));
                }
            }
        }
        return examples;
    }
}
