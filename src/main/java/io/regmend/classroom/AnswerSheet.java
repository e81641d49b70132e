package io.regmend.classroom;

import io.regmend.exchange.Csv;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.syntax.JavaClasses;
import io.regmend.syntax.SymbolSet;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the names and the answers in a table, as spreadsheets and learning platforms save it. */
public final class AnswerSheet {
    private static final Messages WORDS = Messages.of("classroom");
    private static final int ROWS_ABOVE_HEADER = 30;

    /** One row, without the spaces round its cells. */
    public record Answer(String name, String text) {}

    /** The two columns, each with the headings that it may have, from the surest to the least sure. */
    public enum Column {
        NAME("name|full name|student name|student", "username|user|login|email|email address|e mail|id|student id"),
        ANSWER(
                "answer|answers|student answer|response",
                "regex|regexp|regular expression|pattern|expression|solution|submission");

        private final String sure;
        private final String unsure;

        Column(String sure, String unsure) {
            this.sure = sure;
            this.unsure = unsure;
        }

        /** As in the option {@code --name-column}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** It is not clear which column is meant. */
    public static final class UnclearColumn extends UnreadableException {
        private static final long serialVersionUID = 1L;

        private final Column column;
        private final transient List<String> headings;

        UnclearColumn(String message, Column column, List<String> headings) {
            super(message);
            this.column = column;
            this.headings = headings;
        }

        public Column column() {
            return column;
        }

        /** Those to choose from. */
        public List<String> headings() {
            return headings;
        }
    }

    private final TextFile file;
    private final Map<Column, String> picked;

    private AnswerSheet(TextFile file, Map<Column, String> picked) {
        this.file = file;
        this.picked = picked;
    }

    /**
     * {@code picked} gives a column by its heading, or by its number from 1. If both are numbers and no row looks like a
     * header, there is none.
     */
    public static List<Answer> read(TextFile file, Map<Column, String> picked) {
        return new AnswerSheet(file, picked).answers();
    }

    private List<Answer> answers() {
        List<Csv.Row> rows = Csv.read(
                file,
                row -> Stream.of(Column.values())
                        .allMatch(column -> !headed(column, row).isEmpty()));
        if (rows.isEmpty()) {
            throw new UnreadableException(WORDS.text("sheet.empty", file.name()));
        }
        // A title may have one of the words too, so the header is the first of the rows that look most like one.
        Csv.Row header = rows.stream()
                .limit(ROWS_ABOVE_HEADER)
                .reduce((one, other) -> likeness(other) > likeness(one) ? other : one)
                .orElseThrow();
        boolean headless = Stream.of(Column.values())
                .allMatch(column ->
                        number(column).isPresent() && headed(column, header).isEmpty());
        List<Integer> names = picked.containsKey(Column.NAME) ? List.of() : nameParts(header);
        List<Integer> name = names.isEmpty() ? List.of(only(Column.NAME, header)) : names;
        int answer = only(Column.ANSWER, header);
        return rows.stream()
                .filter(row -> headless
                        || (row.number() > header.number() && !row.cells().equals(header.cells())))
                .map(row -> new Answer(
                        name.stream()
                                .map(i -> trimmed(row.cell(i)))
                                .collect(Collectors.joining(" "))
                                .strip(),
                        trimmed(row.cell(answer))))
                .toList();
    }

    private int likeness(Csv.Row row) {
        long found = Stream.of(Column.values())
                .filter(column -> !headed(column, row).isEmpty()
                        || (column == Column.NAME && !nameParts(row).isEmpty()))
                .count();
        return row.columns(cell -> !cell.isEmpty()).size() < 2 ? 0 : 1 + (int) found;
    }

    /** A first name and a last name in a column each, where there is no whole name. */
    private static List<Integer> nameParts(Csv.Row header) {
        List<Integer> parts = Stream.of("first name|firstname|given name", "last name|lastname|surname|family name")
                .flatMap(
                        names -> header.columns(words(names)::contains).stream().limit(1))
                .toList();
        return header.columns(words(Column.NAME.sure)::contains).isEmpty() ? parts : List.of();
    }

    private int only(Column column, Csv.Row header) {
        List<Integer> found = number(column).map(number -> List.of(number - 1)).orElseGet(() -> headed(column, header));
        if (found.size() == 1 && found.get(0) < header.cells().size()) {
            return found.get(0);
        }
        List<String> headings = (found.size() > 1 ? found : header.columns(cell -> !cell.isEmpty()))
                .stream().map(i -> header.cell(i).strip()).toList();
        String listed = headings.stream()
                .map(heading -> '"' + Visible.head(heading, 0, heading.length(), 30) + '"')
                .collect(Collectors.joining(", "));
        throw new UnclearColumn(
                WORDS.text(found.size() > 1 ? "sheet.several" : "sheet.none", file.name(), column.id(), listed),
                column,
                headings);
    }

    private List<Integer> headed(Column column, Csv.Row row) {
        String given = picked.get(column);
        if (given != null && number(column).isEmpty()) {
            return row.columns(Csv.plain(given)::equals);
        }
        // Platforms number their questions: "Response 1", "Q2 answer".
        Predicate<String> inLongerHeading = heading -> Stream.of(heading.split(" ", -1))
                        .anyMatch(word ->
                                word.equals(column.id()) || (column == Column.ANSWER && word.equals("response")))
                && !heading.startsWith("right ")
                && !heading.startsWith("correct ");
        return Stream.<Predicate<String>>of(
                        words(column.sure)::contains, inLongerHeading, words(column.unsure)::contains)
                .map(row::columns)
                .filter(columns -> !columns.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Optional<Integer> number(Column column) {
        return Optional.ofNullable(picked.get(column))
                .filter(given ->
                        !given.isEmpty() && given.length() < 5 && JavaClasses.DIGIT.containsAll(SymbolSet.of(given)))
                .map(Integer::valueOf)
                .filter(number -> number > 0);
    }

    /** A space after a backslash belongs to the pattern. */
    private static String trimmed(String cell) {
        String plain = cell.replace('\u00A0', ' ');
        return plain.strip().endsWith("\\") ? plain.stripLeading() : plain.strip();
    }

    private static List<String> words(String joined) {
        return List.of(joined.split("\\|", -1));
    }
}
