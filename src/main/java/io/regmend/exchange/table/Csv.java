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

    /** With commas and CR LF. A cell that a spreadsheet would run as a formula gets an apostrophe in front. */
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

    /** For a file: the mark tells a spreadsheet that it is UTF-8. */
    public static String marked(String csv) {
        return Encoding.BYTE_ORDER_MARK + csv;
    }

    /** A cell as it was before {@link #write} put an apostrophe in front. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }

    /** One that starts with apostrophes counts too, so that taking one off always gives the cell back. */
    private static boolean isFormula(String cell) {
        return cell.chars()
                .dropWhile(sign -> sign == '\'' || sign == ' ')
                .limit(1)
                .anyMatch(sign -> FORMULA_SIGNS.indexOf(sign) >= 0);
    }
}
