package io.regmend.exchange;

import io.regmend.limits.Limit;
import io.regmend.words.Messages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Tables as spreadsheets save and open them. */
public final class Csv {
    private static final Messages WORDS = Messages.of("exchange");
    private static final String SEPARATORS = ",;\t";
    private static final String FORMULA_SIGNS = "=+-@\t\r";
    private static final int ROWS_TO_JUDGE_BY = 50;

    /** A row that is not empty. {@code number} counts as a spreadsheet does. */
    public record Row(long number, List<String> cells) {
        /** Empty past the end of the row. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        /** The columns whose cells are among some names, which are in small letters. */
        public List<Integer> columns(Predicate<String> isName) {
            return IntStream.range(0, cells.size())
                    .filter(i -> isName.test(plain(cell(i))))
                    .boxed()
                    .toList();
        }
    }

    private Csv() {}

    /**
     * The separator is the one that a first line {@code sep=} names; else one that gives a row for which {@code
     * isHeader} holds; else the one that splits the most rows alike.
     */
    public static List<Row> read(TextFile file, Predicate<Row> isHeader) {
        String first = file.text().lines().findFirst().orElse("").replace("\"", "");
        if (first.length() == "sep=;".length() && first.toLowerCase(Locale.ROOT).startsWith("sep=")) {
            return rows(file, first.charAt(first.length() - 1), Long.MAX_VALUE).stream()
                    .skip(1)
                    .toList();
        }
        char separator = (char) SEPARATORS
                .chars()
                .boxed()
                .reduce((one, other) -> fitness(file, other, isHeader) > fitness(file, one, isHeader) ? other : one)
                .orElseThrow()
                .intValue();
        return rows(file, separator, Long.MAX_VALUE);
    }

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

    /** A name as it is compared: in small letters, with single spaces between its words and nothing else. */
    public static String plain(String name) {
        String spaced = name.toLowerCase(Locale.ROOT)
                .codePoints()
                .mapToObj(symbol -> Character.isLetterOrDigit(symbol) ? Character.toString(symbol) : " ")
                .collect(Collectors.joining());
        return Arrays.stream(spaced.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static long fitness(TextFile file, int separator, Predicate<Row> isHeader) {
        try {
            List<Row> rows = rows(file, (char) separator, ROWS_TO_JUDGE_BY);
            long alike = rows.stream()
                    .filter(row -> row.cells.size() > 1)
                    .collect(Collectors.groupingBy(row -> row.cells.size(), Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
            int header = rows.stream()
                    .filter(isHeader)
                    .findFirst()
                    .map(row -> row.cells.size())
                    .orElse(0);
            return (long) header * ROWS_TO_JUDGE_BY + alike;
        } catch (UnreadableException notThisOne) {
            return -1;
        }
    }

    private static List<Row> rows(TextFile file, char separator, long most) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (CSVRecord record : parser) {
                if (++number > most) {
                    break;
                }
                if (record.stream().anyMatch(cell -> !cell.isBlank())) {
                    rows.add(new Row(number, record.stream().map(Csv::unguarded).toList()));
                    Limit.ROWS.check(rows.size());
                }
            }
            return rows;
        } catch (IOException | UncheckedIOException unclosed) {
            throw new UnreadableException(WORDS.text("csv.quote", file.name(), number + 1));
        }
    }

    /** One that starts with apostrophes counts too, so that taking one off always gives the cell back. */
    private static boolean isFormula(String cell) {
        return cell.chars()
                .dropWhile(sign -> sign == '\'' || sign == ' ')
                .limit(1)
                .anyMatch(sign -> FORMULA_SIGNS.indexOf(sign) >= 0);
    }

    private static String unguarded(String cell) {
        return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
    }
}
