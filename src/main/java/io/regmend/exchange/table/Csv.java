package io.regmend.exchange.table;

import io.regmend.exchange.Encoding;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Writes a table that a spreadsheet opens safely. */
public final class Csv {
    private static final String FORMULA_SIGNS = "=+-@\t\r";

    private Csv() {}

    /**
     * Writes rows with commas and CR LF. A cell that a spreadsheet would run as a formula gets a leading apostrophe.
     */
    public static String write(List<List<String>> rows) {
        StringBuilder out = new StringBuilder();
        try {
            for (List<String> row : rows) {
                CSVFormat.RFC4180.printRecord(
                        out,
                        row.stream()
                                .map(cell -> isFormula(cell) ? "'" + cell : cell)
                                .toArray());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return out.toString();
    }

    /** Adds a byte-order mark, which tells a spreadsheet that the file is UTF-8. */
    public static String marked(String csv) {
        return Encoding.BYTE_ORDER_MARK + csv;
    }

    /** A cell as it was before {@link #write} put an apostrophe in front. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    /** A formula after apostrophes counts too, so that removing one apostrophe always restores the original cell. */
    private static boolean isFormula(String cell) {
        return cell.chars()
                .dropWhile(sign -> sign == '\'' || sign == ' ')
                .limit(1)
                .anyMatch(sign -> FORMULA_SIGNS.indexOf(sign) >= 0);
    }
}
