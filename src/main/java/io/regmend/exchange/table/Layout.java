package io.regmend.exchange.table;

import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which cells of a table are used, and for what.
 *
 * @param body the rows below the header
 * @param columns the columns for each role that is settled; an empty list means that the table has none
 * @param notes everything that was guessed, joined or left out
 * @param doubt the first reason why the table cannot be used yet
 */
public record Layout(
        Table table,
        Optional<CellRow> header,
        List<CellRow> body,
        Map<PartUse, List<Integer>> columns,
        List<Sentence> notes,
        Optional<Doubt> doubt) {
    private static final Messages WORDS = Messages.of("exchange");
    private static final int ROWS_TO_SAMPLE = 50;

    /** Starts a layout with no columns. The header is the one that the user picked, or else the one that was found. */
    public static Layout of(Table table, Picks picks, Optional<CellRow> found) {
        if (picks.of(PartUse.HEADER).isEmpty()) {
            return under(table, found);
        }
        Optional<CellRow> picked = table.rows().stream()
                .filter(row -> row.number() == picks.number(PartUse.HEADER).orElse(0))
                .findFirst();
        return picked.isPresent() || picks.isNothing(PartUse.HEADER)
                ? under(table, picked)
                : under(table, found)
                        .askingForHeader(WORDS.sentence(
                                "table.noRow",
                                table.file(),
                                picks.of(PartUse.HEADER).orElse("")));
    }

    public List<Integer> columnsOf(PartUse role) {
        return columns.getOrDefault(role, List.of());
    }

    /** The heading of a column, or the empty string if there is no header. */
    public String heading(int column) {
        return header.map(row -> row.cell(column)).orElse("");
    }

    /** The columns that have a heading or a value. */
    public List<Integer> allColumns() {
        return Table.filledColumns(Stream.concat(header.stream(), body.stream()).toList());
    }

    /** Describes some columns for the user. Each comes with its first value, if that is near the top. */
    public List<TablePart> parts(List<Integer> some) {
        return some.stream()
                .map(column -> new TablePart(
                        column + 1L,
                        heading(column),
                        body.stream()
                                .limit(ROWS_TO_SAMPLE)
                                .map(row -> row.cell(column))
                                .filter(cell -> !cell.isBlank())
                                .findFirst()
                                .orElse("")))
                .toList();
    }

    /** Names some columns, as in: columns 2 "First name" and 1 "Surname". */
    public Sentence named(List<Integer> some) {
        return PlaceNames.parts(
                "column",
                some.stream()
                        .map(column -> new TablePart(column + 1L, heading(column), ""))
                        .toList());
    }

    /** Says which columns are used; empty for a file of plain lines. */
    public Sentence summary() {
        List<Sentence> parts = new ArrayList<>();
        columns.forEach((role, some) -> {
            if (!some.isEmpty()) {
                parts.add(WORDS.sentence("uses." + role.id(), named(some)));
            }
        });
        if (header.isEmpty()) {
            parts.add(WORDS.sentence("uses.noHeader"));
        }
        return table.isLines() ? Sentence.EMPTY : Sentence.join(" ", parts);
    }

    public Layout with(PartUse role, List<Integer> some) {
        Map<PartUse, List<Integer>> more = new EnumMap<>(PartUse.class);
        more.putAll(columns);
        more.put(role, some);
        return new Layout(table, header, body, more, notes, doubt);
    }

    /** With the column that the user has picked for a role, or a doubt if there is no such column. */
    public Layout withPicked(PartUse role, Picks picks) {
        if (picks.of(role).isEmpty()) {
            return this;
        }
        if (picks.isNothing(role) && (role == PartUse.NAME || role == PartUse.SIDE)) {
            return with(role, List.of());
        }
        List<Integer> found = allColumns().stream()
                .filter(column -> picks.number(role).orElse(0) == column + 1 || picks.names(role, heading(column)))
                .toList();
        if (found.isEmpty()) {
            Sentence reason = WORDS.sentence(
                    "table.noColumn", table.file(), picks.of(role).orElse(""));
            return asking(role, reason, allColumns());
        }
        return found.size() == 1 ? with(role, found) : asking(role, found);
    }

    public Layout withBody(List<CellRow> rows) {
        return new Layout(table, header, rows, columns, notes, doubt);
    }

    public Layout noting(Sentence note) {
        return new Layout(
                table,
                header,
                body,
                columns,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                doubt);
    }

    /** Notes the message {@code key} about some rows, if there are any. */
    public Layout noting(String key, List<CellRow> rows) {
        return rows.isEmpty() ? this : noting(WORDS.sentence(key, PlaceNames.rows(rows)));
    }

    public Layout doubting(Doubt another) {
        return new Layout(table, header, body, columns, notes, doubt.or(() -> Optional.of(another)));
    }

    /** Asks the user which of some columns has a role. If there are fewer than two options, all columns are offered. */
    public Layout asking(PartUse role, List<Integer> options) {
        return asking(
                role, WORDS.sentence("ask." + role.id(), table.file()), options.size() > 1 ? options : allColumns());
    }

    public Layout asking(PartUse role, Sentence reason, List<Integer> options) {
        return doubting(new Doubt(reason, Optional.of(role), parts(options)));
    }

    public Layout askingForHeader(Sentence reason) {
        return doubting(new Doubt(
                reason,
                Optional.of(PartUse.HEADER),
                table.top().stream().limit(3).map(TablePart::of).toList()));
    }

    /**
     * Splits the rows at the header. Repeats of the header are dropped, as they come from tables that were pasted
     * together. In a single column they are kept, because there they may be real values.
     */
    private static Layout under(Table table, Optional<CellRow> header) {
        long first = header.map(CellRow::number).orElse(0L);
        List<CellRow> above = new ArrayList<>();
        List<CellRow> repeated = new ArrayList<>();
        List<CellRow> body = new ArrayList<>();
        List<String> headings =
                header.filter(row -> row.filled() > 1).map(CellRow::cells).orElse(List.of());
        for (CellRow row : table.rows()) {
            if (row.number() != first) {
                (row.number() < first ? above : row.cells().equals(headings) ? repeated : body).add(row);
            }
        }
        return new Layout(table, header, body, Map.of(), table.notes(), Optional.empty())
                .noting("note.above", above)
                .noting("note.repeated", repeated);
    }
}
