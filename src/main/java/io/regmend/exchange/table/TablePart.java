package io.regmend.exchange.table;

import io.regmend.words.Visible;

/**
 * A sheet, a row or a column, as it is offered to the user.
 *
 * @param number its position, counted from 1
 * @param title its name or heading, which may be empty
 * @param sample some of its content, which may be empty
 */
public record TablePart(long number, String title, String sample) {
    private static final int LONGEST = 48;

    public TablePart {
        title = shortened(title);
        sample = shortened(sample);
    }

    public static TablePart of(CellRow row) {
        return new TablePart(
                row.number(),
                "",
                String.join(
                        " · ",
                        row.cells().stream()
                                .filter(cell -> !cell.isBlank())
                                .limit(LONGEST)
                                .map(TablePart::shortened)
                                .toList()));
    }

    private static String shortened(String text) {
        String trimmed = text.strip();
        return Visible.head(trimmed, 0, trimmed.length(), LONGEST);
    }
}
