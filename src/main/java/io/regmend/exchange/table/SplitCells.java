package io.regmend.exchange.table;

import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Rejoins a cell that was split because it contains the separator and has no quotation marks. */
public final class SplitCells {
    private static final Messages WORDS = Messages.of("exchange");
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    /** A row with more extra cells than this was not split by accident. */
    private static final int MOST_JOINED = 50;

    private SplitCells() {}

    /** Changes each row as {@code mend} says, and notes those that it changed. */
    public static Layout mended(Layout layout, UnaryOperator<CellRow> mend) {
        List<CellRow> changed = new ArrayList<>();
        List<CellRow> body = new ArrayList<>();
        for (CellRow row : layout.body()) {
            CellRow whole = mend.apply(row);
            body.add(whole);
            if (whole.cells().size() < row.cells().size()) {
                changed.add(row);
            }
        }
        return layout.withBody(body).noting("note.joined", changed);
    }

    /** How many more cells a row has than the header. A workbook's cells are never split, so there it is 0. */
    public static int surplus(Layout layout, CellRow row) {
        if (sign(layout).isEmpty() || layout.header().isEmpty()) {
            return 0;
        }
        // The header may be just a title, with no cell above the column of sides.
        int sides = layout.columnsOf(PartUse.SIDE).stream().findFirst().orElse(0);
        return Math.max(0, row.width() - Math.max(layout.header().get().cells().size(), sides + 1));
    }

    /** The table's separator, or the empty string if its cells were not split from lines. */
    public static String sign(Layout layout) {
        return layout.table().separator().map(Separator::sign).orElse("");
    }

    /**
     * Rejoins cells by what they look like. A count such as {@code {0,1}} is always joined.
     *
     * <p>In a row that is too wide, cells within other brackets are joined too. Then prose such as "Lee, Ann" is
     * joined, if that leaves exactly as many cells as the header has.
     */
    public static CellRow byShape(Layout layout, CellRow row) {
        String sign = sign(layout);
        CellRow whole = row;
        if (surplus(layout, row) > MOST_JOINED) {
            return row;
        }
        for (int column = 0; column + 1 < whole.cells().size(); column++) {
            while (isSplitCount(whole.cell(column), whole.cell(column + 1))) {
                whole = whole.joined(column, column + 1, ",");
            }
            Optional<Integer> last = closing(whole, column, surplus(layout, whole));
            whole = last.isPresent() ? whole.joined(column, last.get(), sign) : whole;
        }
        List<Integer> spaced = whole.columns(cell -> cell.startsWith(" ") && !cell.isBlank());
        if (spaced.size() == surplus(layout, whole) && !spaced.contains(0)) {
            for (int i = spaced.size() - 1; i >= 0; i--) {
                whole = whole.joined(spaced.get(i) - 1, spaced.get(i), sign);
            }
        }
        return whole;
    }

    /** The reason to refuse a row that is still too wide. */
    public static Doubt tooWide(Layout layout, CellRow row) {
        return Doubt.fault(WORDS.sentence(
                "table.wide",
                layout.table().file(),
                row.number(),
                row.width(),
                row.width() - surplus(layout, row),
                WORDS.text(
                        "separator." + layout.table().separator().orElseThrow().id())));
    }

    private static boolean isSplitCount(String cell, String next) {
        int brace = cell.lastIndexOf('{');
        return brace >= 0 && cell.substring(brace + 1).matches(" ?\\d* ?") && next.matches("(?s) ?\\d* ?\\\\?}.*");
    }

    /** The later cell that closes the brackets which a cell leaves open. It may be at most {@code reach} cells away. */
    private static Optional<Integer> closing(CellRow row, int column, int reach) {
        int open = reach > 0 ? openBrackets(row.cell(column)) : 0;
        for (int later = column + 1; open > 0 && later <= column + reach; later++) {
            open += openBrackets(row.cell(later));
            if (open == 0) {
                return Optional.of(later);
            }
        }
        return Optional.empty();
    }

    private static int openBrackets(String cell) {
        return cell.replaceAll("\\\\.", "")
                .chars()
                .map(sign -> OPENERS.indexOf(sign) >= 0 ? 1 : CLOSERS.indexOf(sign) >= 0 ? -1 : 0)
                .sum();
    }
}
