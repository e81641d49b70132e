package io.regmend.cli.report;

import io.regmend.cli.terminal.Columns;
import io.regmend.cli.terminal.Printer;
import io.regmend.words.Sentence;
import java.util.List;

/** Prints rows of cells in columns. */
public final class AlignedRows {
    private static final int GAP = 2;

    private AlignedRows() {}

    public static void print(List<List<String>> rows, Printer out) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], Columns.of(row.get(column)));
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column)).append(" ".repeat(widths[column] - Columns.of(row.get(column)) + GAP));
            }
            out.line(Sentence.plain(line.toString().stripTrailing()));
        }
    }
}
