package io.regmend.exchange.table;

import io.regmend.words.Visible;

/**
 * A sheet, a row or a column, as it is offered to the user.
 *
 * @param number from 1
 * @param title its name or heading, which may be empty
 * @param sample something that it holds, which may be empty
 */
public record Part(long number, String title, String sample) {
    private static final int LONGEST = 48;

    public Part {
        title = shortened(title);
        sample = shortened(sample);
    }

    public static Part of(Row row) {
        return new Part(
                row.number(),
                "",
                String.join(
                        " · ",
                        row.cells().stream()
                                .filter(cell -> !cell.isBlank())
                                .limit(LONGEST)
                                .map(Part::shortened)
                                .toList()));
    }

    private static String shortened(String text) {
        String trimmed = text.strip();
        return Visible.head(trimmed, 0, trimmed.length(), LONGEST);
    }
}
