package io.regmend.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A row that is not empty. Its {@code number} counts from 1, as in a spreadsheet. Columns count from 0. */
public record CellRow(long number, List<String> cells) {
    /** The cell in a column, or the empty string past the end of the row. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public List<Integer> columns(Predicate<String> test) {
        return IntStream.range(0, cells.size())
                .filter(column -> test.test(cell(column)))
                .boxed()
                .toList();
    }

    /** How many cells are not blank. */
    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    /** The number of cells, without the blank ones at the end. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isBlank()) {
            width--;
        }
        return width;
    }

    /** This row with the cells from {@code first} to {@code last} joined into one. */
    public CellRow joined(int first, int last, String separator) {
        List<String> fewer = new ArrayList<>(cells.subList(0, first));
        fewer.add(String.join(separator, cells.subList(first, last + 1)));
        fewer.addAll(cells.subList(last + 1, cells.size()));
        return new CellRow(number, fewer);
    }
}
