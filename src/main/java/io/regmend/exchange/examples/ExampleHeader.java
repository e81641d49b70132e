package io.regmend.exchange.examples;

import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Table;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the header of a table of examples. Any word could be an example, so spelling alone does not make a heading. The
 * row's position and the cells below it count too.
 */
final class ExampleHeader {
    static final Headings TEXT = Headings.of("text");
    static final Headings DATA = Headings.of("data");
    static final Headings SURE_SIDE = Headings.of("side.sure");
    static final Headings LIKELY_SIDE = Headings.of("side.likely");

    private ExampleHeader() {}

    static Optional<CellRow> in(Table table, Picks picks) {
        List<CellRow> top = table.top();
        if (Table.filledColumns(top).size() < 2) {
            return overOneColumn(top, picks);
        }
        for (int i = 0; i < top.size(); i++) {
            CellRow row = top.get(i);
            List<CellRow> above = top.subList(0, i);
            if (isComplete(row)
                    || (row.filled() > 1 && !row.columns(picks::names).isEmpty())) {
                return Optional.of(row);
            }
            Optional<Integer> side = sideIn(row, top.subList(i + 1, top.size()));
            if (side.isPresent()) {
                return overSides(above, row, side.get());
            }
            boolean isWidest = row.filled() > 1 && above.stream().allMatch(title -> title.filled() < row.filled());
            if (isWidest && (hasKnownHeading(row) || !columnForEachSide(row).isEmpty())) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** Whether a row has headings for both the texts and their sides. */
    static boolean isComplete(CellRow row) {
        return !TEXT.in(row).isEmpty()
                && !(SURE_SIDE.in(row).isEmpty() && LIKELY_SIDE.in(row).isEmpty());
    }

    /** The columns under headings such as "Valid" and "Invalid". The list is empty unless both sides have one. */
    static List<Integer> columnForEachSide(CellRow row) {
        List<Integer> columns = row.columns(
                cell -> cell.strip().length() > 1 && sideAmongColumns(cell).isPresent());
        long sides = columns.stream()
                .map(column -> sideAmongColumns(row.cell(column)).orElseThrow().shouldMatch())
                .distinct()
                .count();
        return sides == 2 && TEXT.in(row).isEmpty() && DATA.in(row).isEmpty() ? columns : List.of();
    }

    /** The side that a heading such as "Invalid" or "Invalid emails" names, when each side has its own column. */
    static Optional<SideWord> sideAmongColumns(String heading) {
        return SideWord.of(heading).or(() -> sideWithNoun(heading));
    }

    /**
     * The side in a heading such as "Invalid emails". The noun must be a known one, or "bad weather" would count too.
     */
    private static Optional<SideWord> sideWithNoun(String heading) {
        List<String> words = isWord(heading) ? List.of(Headings.plain(heading).split(" ", -1)) : List.of();
        for (int cut = 1; cut < words.size(); cut++) {
            String head = String.join(" ", words.subList(0, cut));
            String tail = String.join(" ", words.subList(cut, words.size()));
            Optional<SideWord> side = sideOfNoun(head, tail).or(() -> sideOfNoun(tail, head));
            if (side.isPresent()) {
                return side;
            }
        }
        return Optional.empty();
    }

    private static Optional<SideWord> sideOfNoun(String side, String noun) {
        boolean isKnown = Stream.of(noun, noun.replaceFirst("s$", ""), noun.replaceFirst("es$", ""))
                .anyMatch(form -> TEXT.has(form) || DATA.has(form));
        return SideWord.of(side).filter(word -> isKnown && !word.plain());
    }

    /** The side that a lone heading such as "should not match" gives to its column. A single word is not enough. */
    static Optional<SideWord> sideOfColumn(String heading) {
        return SideWord.of(heading).filter(word -> Headings.plain(heading).contains(" "));
    }

    /** Whether more than half of the filled cells in a column are words for a side, such as "yes" or "invalid". */
    static boolean holdsSides(List<CellRow> rows, int column) {
        List<String> cells = values(rows, column);
        return 2 * cells.stream().filter(cell -> SideWord.of(cell).isPresent()).count() > cells.size();
    }

    /** Whether only the first cell of a column is a plain word, like the heading "plate" above number plates. */
    static boolean standsOut(List<CellRow> rows, int column) {
        List<String> cells = values(rows, column);
        return cells.size() > 1
                && isWord(cells.get(0))
                && cells.stream().skip(1).noneMatch(ExampleHeader::isWord);
    }

    static List<String> values(List<CellRow> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isBlank())
                .toList();
    }

    /** Finds the heading of a single column. It is the first row, or the row after a title and an empty row. */
    private static Optional<CellRow> overOneColumn(List<CellRow> rows, Picks picks) {
        int afterTitle = 1;
        while (afterTitle < Math.min(rows.size(), 3)
                && rows.get(afterTitle).number() == rows.get(afterTitle - 1).number() + 1) {
            afterTitle++;
        }
        boolean hasTitle = afterTitle < rows.size()
                && rows.get(afterTitle).number() > rows.get(afterTitle - 1).number() + 1;
        return Stream.of(hasTitle ? afterTitle : 0, 0)
                .filter(index -> index < rows.size() && isLoneHeading(rows.subList(index, rows.size()), picks))
                .findFirst()
                .map(rows::get);
    }

    private static boolean isLoneHeading(List<CellRow> rows, Picks picks) {
        int column = rows.get(0).width() - 1;
        String cell = rows.get(0).cell(column);
        return picks.names(cell)
                || (isWord(cell) && (TEXT.has(cell) || sideOfColumn(cell).isPresent()))
                || (DATA.has(cell) && standsOut(rows, column));
    }

    /**
     * The column in which a row has a side as its value. "Valid" above cells of yes and no is a heading, not a value.
     */
    private static Optional<Integer> sideIn(CellRow row, List<CellRow> below) {
        if (row.width() < 2) {
            return Optional.empty();
        }
        return row.columns(cell -> SideWord.of(cell).isPresent()).stream()
                .filter(column -> {
                    SideWord word = SideWord.of(row.cell(column)).orElseThrow();
                    List<String> others = values(below, column);
                    if (others.isEmpty()) {
                        return columnForEachSide(row).isEmpty();
                    }
                    boolean hasKin = others.stream()
                            .flatMap(cell -> SideWord.of(cell).stream())
                            .anyMatch(word::isKinOf);
                    boolean isNamed = !TEXT.in(row).isEmpty() || !DATA.in(row).isEmpty();
                    return holdsSides(below, column) && (word.plain() || (hasKin && !isNamed));
                })
                .reduce((earlier, later) -> later);
    }

    /**
     * Finds the header above the first row that has a side. It is the nearest row with a cell in the side's column, or
     * else a title. The rows in between may be examples with no side.
     */
    private static Optional<CellRow> overSides(List<CellRow> above, CellRow first, int side) {
        return above.stream()
                .filter(row -> !row.cell(side).isBlank())
                .reduce((earlier, later) -> later)
                .or(() -> above.stream()
                        .findFirst()
                        .filter(row ->
                                hasKnownHeading(row) || (above.size() == 1 && row.number() + 1 < first.number())));
    }

    static boolean hasKnownHeading(CellRow row) {
        return Stream.of(TEXT, DATA, SURE_SIDE, LIKELY_SIDE)
                .anyMatch(headings -> !headings.in(row).isEmpty());
    }

    private static boolean isWord(String cell) {
        return cell.strip().matches("[\\p{L}\\p{M}][\\p{L}\\p{M} _'-]{0,40}:?");
    }
}
