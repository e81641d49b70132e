package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.table.CellRow;
import java.util.List;
import java.util.Set;

/**
 * What one column holds in its first rows.
 *
 * @param cells the cells that are not empty
 * @param kinds the kind of each of those cells
 */
record ColumnValues(int column, String heading, List<String> cells, List<CellKind> kinds) {
    private static final int CELLS_TO_JUDGE_BY = 60;

    static ColumnValues of(int column, String heading, List<CellRow> rows, Exercise exercise) {
        List<String> cells = rows.stream()
                .map(row -> AnswerSheet.trimmed(row.cell(column)))
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .limit(CELLS_TO_JUDGE_BY)
                .toList();
        return new ColumnValues(
                column,
                heading,
                cells,
                cells.stream().map(cell -> CellKind.of(cell, exercise)).toList());
    }

    boolean isMostly(CellKind... some) {
        return 2 * count(Set.of(some)) > cells.size();
    }

    /** Whether a third of the cells are patterns. That is enough: some students write words, or need no operator. */
    boolean holdsPatterns() {
        return !cells.isEmpty() && 3 * count(Set.of(CellKind.PATTERN)) >= cells.size();
    }

    /** Whether all cells are the same, as in a column that repeats the question or the model answer. */
    boolean isConstant() {
        return cells.size() > 1 && Set.copyOf(cells).size() == 1;
    }

    /** Whether most cells differ. Names do, even if some students have several attempts. */
    boolean isVaried() {
        return 2 * Set.copyOf(cells).size() > cells.size();
    }

    private long count(Set<CellKind> some) {
        return kinds.stream().filter(some::contains).count();
    }
}
