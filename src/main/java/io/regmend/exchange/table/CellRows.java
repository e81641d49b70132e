package io.regmend.exchange.table;

import io.regmend.limits.Limit;
import java.util.ArrayList;
import java.util.List;

/** Collects the rows of a table, within the limits. */
final class CellRows {
    private final List<CellRow> rows = new ArrayList<>();
    private long cells;

    void add(CellRow row) {
        rows.add(row);
        cells += row.cells().size();
        Limit.ROWS.check(rows.size());
        Limit.COLUMNS.check(row.cells().size());
        Limit.CELLS.check(cells);
    }

    List<CellRow> all() {
        return rows;
    }
}
