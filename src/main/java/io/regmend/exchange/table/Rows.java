package io.regmend.exchange.table;

import io.regmend.limits.Limit;
import java.util.ArrayList;
import java.util.List;

/** Collects the rows of a table, within the limits. */
final class Rows {
    private final List<Row> rows = new ArrayList<>();
    private long cells;

    void add(Row row) {
        rows.add(row);
        cells += row.cells().size();
        Limit.ROWS.check(rows.size());
        Limit.COLUMNS.check(row.cells().size());
        Limit.CELLS.check(cells);
    }

    List<Row> all() {
        return rows;
    }
}
