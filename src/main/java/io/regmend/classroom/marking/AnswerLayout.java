package io.regmend.classroom.marking;

import io.regmend.classroom.Exercise;
import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Doubt;
import io.regmend.exchange.table.Headings;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Purpose;
import io.regmend.exchange.table.SplitCells;
import io.regmend.exchange.table.Table;
import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the names and the answers in a table, as spreadsheets and learning platforms save it. */
public record AnswerLayout(List<Exercise> exercises, List<String> titles, Budget budget) implements Purpose {
    private static final Messages WORDS = Messages.of("classroom");
    private static final Headings NEVER = Headings.of("answer.never");
    private static final Headings REMARK = Headings.of("remark");
    private static final Headings SUMMARY = Headings.of("summary");

    public AnswerLayout(Exercise exercise, Budget budget) {
        this(List.of(exercise), List.of(""), budget);
    }

    @Override
    public boolean takesLines(String file) {
        return false;
    }

    @Override
    public Fit fit(Table table, Picks picks) {
        int known =
                table.top().stream().mapToInt(row -> known(row, picks)).max().orElse(0);
        boolean hasPatterns = table.top().stream().anyMatch(row -> isAnswerRow(row, table.top()));
        return known == 2 ? Fit.SURE : known == 1 ? (hasPatterns ? Fit.LIKELY : Fit.WEAK) : Fit.UNKNOWN;
    }

    @Override
    public Layout layOut(Table table, Picks picks) {
        Optional<CellRow> header = header(table, picks);
        Layout raw = Layout.of(table, picks, header);
        if (table.rows().isEmpty()) {
            return raw.doubting(Doubt.fault(WORDS.sentence("sheet.empty", table.file())));
        }
        Layout named =
                SplitCells.mended(raw, row -> SplitCells.byShape(raw, row)).withPicked(PartUse.NAME, picks);
        Layout layout = exercises.size() == 1
                ? named.withPicked(PartUse.ANSWER, picks)
                : QuestionColumns.picked(named, picks, exercises.size());
        List<ColumnValues> columns = layout.allColumns().stream()
                .filter(column -> !NEVER.hasNumbered(raw.heading(column)) && !REMARK.hasNumbered(raw.heading(column)))
                .map(column -> ColumnValues.of(column, raw.heading(column), layout.body(), exercise()))
                .toList();
        Layout found = layout;
        for (CellRow row : layout.body()) {
            if (SplitCells.surplus(layout, row) > 0) {
                found = found.doubting(SplitCells.tooWide(layout, row));
                break;
            }
        }
        if (picks.of(PartUse.ANSWER).isEmpty()) {
            List<ColumnValues> free = without(columns, found.columnsOf(PartUse.NAME)).stream()
                    .filter(column -> !NameColumns.isHeading(column.heading()))
                    .toList();
            found = exercises.size() == 1
                    ? new AnswerColumn(exercise(), budget).find(found, free)
                    : new QuestionColumns(exercises, titles, budget).find(found, free);
        }
        if (picks.of(PartUse.NAME).isEmpty()) {
            found = NameColumns.find(found, without(columns, found.columnsOf(PartUse.ANSWER)));
        }
        return checked(withoutSummaries(found), picks);
    }

    /** Drops rows such as "Overall average". A row that has an answer is always kept, whatever its name. */
    private static Layout withoutSummaries(Layout layout) {
        Map<Boolean, List<CellRow>> rows = layout.body().stream()
                .collect(Collectors.partitioningBy(row -> isSummary(row, layout.columnsOf(PartUse.ANSWER))));
        return layout.withBody(rows.getOrDefault(false, List.of()))
                .noting("note.summary", rows.getOrDefault(true, List.of()));
    }

    private static boolean isSummary(CellRow row, List<Integer> answer) {
        List<Integer> words = row.columns(cell -> cell.codePoints().anyMatch(Character::isLetter));
        return words.size() == 1
                && SUMMARY.has(row.cell(words.get(0)))
                && answer.stream().allMatch(column -> List.of("", "-").contains(AnswerSheet.trimmed(row.cell(column))));
    }

    private Layout checked(Layout layout, Picks picks) {
        List<Integer> answer = layout.columnsOf(PartUse.ANSWER);
        if (answer.isEmpty()) {
            return layout;
        }
        if (layout.columnsOf(PartUse.NAME).containsAll(answer)) {
            return layout.asking(PartUse.NAME, List.of());
        }
        // A cell with no heading right after an answer may be a piece of that answer, so it gets a note.
        int next = Collections.max(answer) + 1;
        Layout noted = layout.noting(
                "note.afterAnswer",
                layout.body().stream()
                        .filter(row -> layout.heading(next).isBlank()
                                && !row.cell(next).isBlank()
                                && !layout.columnsOf(PartUse.NAME).contains(next))
                        .toList());
        return layout.header()
                .filter(row -> picks.of(PartUse.HEADER).isEmpty() && row.filled() > 1 && known(row, picks) == 0)
                .map(row -> mayBeAnswer(row, layout)
                        ? noted.askingForHeader(
                                WORDS.sentence("sheet.header", layout.table().file()))
                        : noted.noting("note.header", List.of(row)))
                .orElse(noted);
    }

    /** Whether a row that has no known heading could just as well be a student's row. */
    private boolean mayBeAnswer(CellRow row, Layout layout) {
        boolean hasName = layout.columnsOf(PartUse.NAME).stream()
                .anyMatch(column -> CellKind.of(row.cell(column), exercise()) == CellKind.FULL_NAME);
        String cell = row.cell(layout.columnsOf(PartUse.ANSWER).get(0)).strip();
        return hasName
                || (!isSurelyHeader(row, layout.body())
                        && (!cell.matches("\\p{L}[\\p{L}\\p{M}\\d _]{2,}:?")
                                || exercise().pattern().orElse("").contains(cell)
                                || exercise()
                                        .test(exercise().answerSetting(), budget)
                                        .test(cell)));
    }

    /** Finds the header. A title may contain a known heading too, so it takes the first row that has the most. */
    private Optional<CellRow> header(Table table, Picks picks) {
        List<CellRow> top = table.top();
        if (Table.filledColumns(top).size() == 1) {
            return top.stream()
                    .limit(1)
                    .filter(row -> !row.columns(cell -> AnswerColumn.isHeading(cell) || picks.names(cell))
                            .isEmpty())
                    .findFirst();
        }
        List<CellRow> beforeAnswers =
                top.stream().takeWhile(row -> !isAnswerRow(row, top)).toList();
        int answerWidth = beforeAnswers.size() < top.size()
                ? top.get(beforeAnswers.size()).filled()
                : 0;
        boolean byNumbers = picks.number(PartUse.NAME).isPresent()
                && picks.number(PartUse.ANSWER).isPresent();
        return top.stream()
                .filter(row -> known(row, picks) == 2)
                .findFirst()
                .or(() -> beforeAnswers.stream()
                        .filter(row -> row.filled() > 1)
                        .max(Comparator.<CellRow>comparingInt(row -> row.filled() < answerWidth ? 0 : known(row, picks))
                                .thenComparingInt(CellRow::filled))
                        .filter(row -> !byNumbers || known(row, picks) > 0 || isSurelyHeader(row, below(row, top))))
                .or(() -> top.stream().filter(row -> known(row, picks) > 0).findFirst());
    }

    /** Counts 1 if the row has a heading for names, and 1 more if it has one for answers. */
    private static int known(CellRow row, Picks picks) {
        return row.filled() < 2 && row.columns(picks::names).isEmpty()
                ? 0
                : (int) Stream.<Predicate<String>>of(
                                cell -> NameColumns.isHeading(cell) || picks.names(PartUse.NAME, cell),
                                cell -> AnswerColumn.isHeading(cell) || picks.names(PartUse.ANSWER, cell))
                        .filter(test -> !row.columns(test).isEmpty())
                        .count();
    }

    /** Whether a row has an answer. A heading such as "Why?" looks like a pattern too, but has no patterns below it. */
    private boolean isAnswerRow(CellRow row, List<CellRow> rows) {
        List<CellRow> below = below(row, rows);
        return row.filled() > 1
                && row.columns(cell -> CellKind.of(cell, exercise()) == CellKind.PATTERN).stream()
                        .map(column -> ColumnValues.of(column, "", below, exercise()))
                        .anyMatch(values -> !values.isMostly(
                                CellKind.PROSE, CellKind.FULL_NAME, CellKind.NAME, CellKind.FIGURE, CellKind.EMAIL));
    }

    private static List<CellRow> below(CellRow row, List<CellRow> rows) {
        return rows.subList(rows.indexOf(row) + 1, rows.size());
    }

    /** Whether a row has words above a column of figures or email addresses, or a question above patterns. */
    private boolean isSurelyHeader(CellRow row, List<CellRow> below) {
        return row.columns(cell -> !cell.isBlank()).stream().anyMatch(column -> {
            CellKind kind = CellKind.of(row.cell(column), exercise());
            ColumnValues values = ColumnValues.of(column, "", below, exercise());
            return (values.isMostly(CellKind.FIGURE, CellKind.EMAIL)
                            && !List.of(CellKind.FIGURE, CellKind.EMAIL, CellKind.EMPTY)
                                    .contains(kind))
                    || (values.holdsPatterns() && kind == CellKind.PROSE);
        });
    }

    private static List<ColumnValues> without(List<ColumnValues> columns, List<Integer> taken) {
        return columns.stream()
                .filter(column -> !taken.contains(column.column()))
                .toList();
    }

    /** The first exercise. Any of them will do to tell patterns from names and prose. */
    private Exercise exercise() {
        return exercises.get(0);
    }
}
