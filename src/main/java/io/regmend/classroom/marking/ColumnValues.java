package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.table.CellRow;
import java.util.List;
import java.util.Set;

/**
 * What one column holds in its first rows.
 *
 * @param cells those that are not empty
 * @param kinds of each of them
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

    /** A third is enough, since some students write words, and some patterns need no operator. */
    boolean holdsPatterns() {
        return !cells.isEmpty() && 3 * count(Set.of(CellKind.PATTERN)) >= cells.size();
    }

    /** As a question or a model answer is. */
    boolean isConstant() {
        return cells.size() > 1 && Set.copyOf(cells).size() == 1;
    }

    /** As names are, even where some students have several attempts. */
    boolean isVaried() {
        return 2 * Set.copyOf(cells).size() > cells.size();
    }

    private long count(Set<CellKind> some) {
        return kinds.stream().filter(some::contains).count();
    }
}
