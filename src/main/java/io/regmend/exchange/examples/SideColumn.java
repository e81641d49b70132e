package io.regmend.exchange.examples;

import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds and reads the column that says which texts should match. Its heading gives it away, or else its values. */
final class SideColumn {
    private static final Headings NEGATIONS = Headings.of("negation");

    private SideColumn() {}

    static Layout find(Layout layout) {
        List<Integer> free = layout.allColumns().stream()
                .filter(column -> !layout.columnsOf(PartUse.TEXT).contains(column)
                        && !ExampleHeader.TEXT.has(layout.heading(column)))
                .toList();
        if (layout.allColumns().size() < 2) {
            return layout.with(PartUse.SIDE, List.of());
        }
        Predicate<Integer> likely = column -> ExampleHeader.LIKELY_SIDE.has(layout.heading(column));
        Predicate<Integer> byValues = column -> isByValues(layout, column);
        List<Integer> found = Stream.<Predicate<Integer>>of(
                        column -> ExampleHeader.SURE_SIDE.has(layout.heading(column)),
                        likely.and(byValues),
                        byValues.and(column -> !hasOnlySigns(layout, column)),
                        byValues,
                        likely)
                .map(test -> free.stream().filter(test).toList())
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() == 2 && layout.header().isEmpty() && free.size() == 2) {
            // The texts look like sides too, such as 0 and 1. Take the second column for the sides.
            return layout.with(PartUse.SIDE, found.subList(1, 2));
        }
        if (found.stream().map(column -> sides(layout, column)).distinct().count() > 1) {
            return layout.asking(PartUse.SIDE, found);
        }
        Layout with = layout.with(PartUse.SIDE, found.stream().limit(1).toList());
        return !found.isEmpty() && mayBeTurnedRound(layout, found.get(0))
                ? layout.asking(
                        PartUse.SIDE,
                        Messages.of("exchange")
                                .sentence("ask.negated", layout.table().file(), layout.named(found.subList(0, 1))),
                        found)
                : with;
    }

    /** Whether a row's text should match. The result is empty if the cell is not a word for a side. */
    static Optional<Boolean> read(Layout layout, int column, CellRow row) {
        return SideWord.of(row.cell(column))
                .map(word -> word.shouldMatch() != (word.plain() && isTurnedRound(layout.heading(column))));
    }

    /** Under the heading "invalid", a yes says that the text should not match. */
    static boolean isTurnedRound(String heading) {
        return SideWord.of(heading)
                .filter(word -> !word.plain() && !word.shouldMatch())
                .isPresent();
    }

    /**
     * Whether a column's values make it the side. A count may be 1 in every row. So under an unknown heading, a column
     * of bare digits or signs counts only if it has both sides.
     */
    private static boolean isByValues(Layout layout, int column) {
        String heading = layout.heading(column);
        return ExampleHeader.holdsSides(layout.body(), column)
                && (heading.isBlank()
                        || ExampleHeader.LIKELY_SIDE.has(heading)
                        || SideWord.of(heading).filter(word -> !word.plain()).isPresent()
                        || !hasOnlySigns(layout, column)
                        || sides(layout, column).containsAll(List.of(Optional.of(true), Optional.of(false))));
    }

    private static boolean hasOnlySigns(Layout layout, int column) {
        return ExampleHeader.values(layout.body(), column).stream()
                .allMatch(cell -> cell.strip().matches("[-+]|\\d+"));
    }

    private static boolean mayBeTurnedRound(Layout layout, int column) {
        String heading = layout.heading(column);
        return SideWord.of(heading).isEmpty()
                && Stream.of(Headings.plain(heading).split(" ", -1)).anyMatch(NEGATIONS::has)
                && ExampleHeader.values(layout.body(), column).stream()
                        .flatMap(cell -> SideWord.of(cell).stream())
                        .anyMatch(SideWord::plain);
    }

    private static List<Optional<Boolean>> sides(Layout layout, int column) {
        return layout.body().stream().map(row -> read(layout, column, row)).toList();
    }
}
