package io.regmend.exchange.table;

import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The cells of a text file, or of one sheet of a workbook.
 *
 * @param notes what reading had to guess or to leave out
 */
public record Table(String file, Origin origin, List<CellRow> rows, List<Sentence> notes) {
    /** The header must be among this many rows at the top. */
    private static final int TOP = 30;

    /** Where the cells came from. */
    public sealed interface Origin {}

    public record Text(Separator separator) implements Origin {}

    /** A sheet. {@code respelled} are the columns with dates or fractions, whose typed spelling a workbook loses. */
    public record Sheet(int number, String name, boolean hidden, Set<Integer> respelled) implements Origin {}

    public Optional<Separator> separator() {
        return origin instanceof Text text ? Optional.of(text.separator) : Optional.empty();
    }

    public boolean isLines() {
        return origin.equals(new Text(Separator.LINES));
    }

    public Optional<Sheet> sheet() {
        return origin instanceof Sheet sheet ? Optional.of(sheet) : Optional.empty();
    }

    /** The rows that could be the header. */
    public List<CellRow> top() {
        return rows.subList(0, Math.min(TOP, rows.size()));
    }

    /** The columns in which any of some rows has something. */
    public static List<Integer> filledColumns(List<CellRow> rows) {
        return rows.stream()
                .flatMapToInt(row -> IntStream.range(0, row.cells().size())
                        .filter(column -> !row.cell(column).isBlank()))
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    public Table withRows(List<CellRow> others) {
        return new Table(file, origin, others, notes);
    }
}
