package io.regmend.exchange;

import io.regmend.derive.Matcher;
import io.regmend.derive.Verdict;
import io.regmend.limits.Limit;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Examples from a file of text or CSV, and to one.
 *
 * @param unsorted the texts of which the file does not say whether they should match
 */
public record ExampleTable(List<String> accept, List<String> reject, List<String> unsorted) {
    private static final Messages WORDS = Messages.of("exchange");
    private static final int ROWS_ABOVE_HEADER = 20;
    private static final Set<String> TEXT =
            Set.of("text", "texts", "example", "examples", "input", "string", "value", "sample", "word", "line");
    private static final Set<String> SIDE =
            Set.of("expected", "expect", "should match", "match", "matches", "side", "label", "accept", "valid");
    private static final Set<String> YES = Set.of(
            "match",
            "matches",
            "should match",
            "accept",
            "accepted",
            "yes",
            "y",
            "true",
            "1",
            "+",
            "valid",
            "positive",
            "good");
    private static final Set<String> NO = Set.of(
            "no match",
            "mismatch",
            "should not match",
            "reject",
            "rejected",
            "no",
            "n",
            "false",
            "0",
            "-",
            "invalid",
            "negative",
            "bad");

    /** A name that ends in .csv or .tsv is a table; any other file has a text on each line that is not empty. */
    public static ExampleTable read(TextFile file) {
        String name = file.name().toLowerCase(Locale.ROOT);
        ExampleTable table = new ExampleTable(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        if (name.endsWith(".csv") || name.endsWith(".tsv")) {
            table.fill(Csv.read(file, ExampleTable::isHeader), file);
        } else {
            table.addLines(file);
        }
        Limit.EXAMPLES.check((long) table.accept.size() + table.reject.size() + table.unsorted.size());
        return table;
    }

    /** All texts, where those without a side go to one that is given. */
    public List<String> on(boolean side, boolean unsortedSide) {
        return Stream.concat(
                        (side ? accept : reject).stream(), side == unsortedSide ? unsorted.stream() : Stream.empty())
                .toList();
    }

    /** A row for each example, with what was expected, what the pattern says, and whether the two agree. */
    public static String write(Matcher matcher, List<String> accept, List<String> reject) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("text", "expected", "verdict", "result")));
        for (boolean side : List.of(true, false)) {
            for (String text : side ? accept : reject) {
                Verdict verdict = matcher.verdict(text);
                rows.add(List.of(
                        text,
                        side ? "match" : "no match",
                        verdict.id(),
                        (verdict == Verdict.MATCH) == side ? "pass" : "fail"));
            }
        }
        return Csv.marked(Csv.write(rows));
    }

    private static boolean isHeader(Csv.Row row) {
        return row.number() <= ROWS_ABOVE_HEADER
                && (!row.columns(TEXT::contains).isEmpty() || hasColumnForEachSide(row));
    }

    private static boolean hasColumnForEachSide(Csv.Row row) {
        return Stream.of(YES, NO)
                .allMatch(side -> !row.columns(name -> name.length() > 1 && side.contains(name))
                        .isEmpty());
    }

    private void addLines(TextFile file) {
        file.text()
                .lines()
                .filter(line -> !line.isEmpty())
                .limit(Limit.EXAMPLES.value() + 1L)
                .forEach(unsorted::add);
    }

    private void fill(List<Csv.Row> rows, TextFile file) {
        // A title may be a word like "Examples" too, but the header is wider.
        Optional<Csv.Row> header = rows.stream()
                .limit(ROWS_ABOVE_HEADER)
                .filter(ExampleTable::isHeader)
                .reduce((one, other) -> one.columns(name -> !name.isEmpty()).size() == 1
                                && other.columns(name -> !name.isEmpty()).size() > 1
                        ? other
                        : one);
        if (header.isEmpty()) {
            fillWithoutHeader(rows, file);
            return;
        }
        Csv.Row names = header.get();
        List<Csv.Row> body = rows.stream()
                .filter(row -> row.number() > names.number() && !row.cells().equals(names.cells()))
                .toList();
        List<Integer> texts = names.columns(TEXT::contains);
        if (texts.size() > 1) {
            throw new UnreadableException(
                    WORDS.text("examples.twoColumns", file.name(), names.cell(texts.get(0)), names.cell(texts.get(1))));
        }
        if (texts.isEmpty()) {
            cells(body, names.columns(YES::contains).get(0)).forEach(accept::add);
            cells(body, names.columns(NO::contains).get(0)).forEach(reject::add);
        } else {
            sort(
                    body,
                    texts.get(0),
                    names.columns(SIDE::contains).stream().findFirst().orElse(-1),
                    file);
        }
    }

    private void fillWithoutHeader(List<Csv.Row> rows, TextFile file) {
        int width = rows.stream()
                .mapToInt(row -> row.columns(name -> true).stream()
                                .filter(i -> !row.cell(i).isEmpty())
                                .reduce(0, Math::max)
                        + 1)
                .max()
                .orElse(1);
        OptionalInt side = IntStream.of(1, 0)
                .filter(column -> width == 2
                        && rows.stream()
                                .allMatch(row -> sideOf(row.cell(column)).isPresent()))
                .findFirst();
        if (width > 1 && side.isEmpty()) {
            throw new UnreadableException(WORDS.text("examples.noColumn", file.name()));
        }
        sort(rows, side.orElse(1) == 1 ? 0 : 1, side.orElse(-1), file);
    }

    private void sort(List<Csv.Row> rows, int textColumn, int sideColumn, TextFile file) {
        for (Csv.Row row : rows) {
            String side = row.cell(sideColumn);
            if (!side.isBlank()) {
                boolean shouldMatch = sideOf(side)
                        .orElseThrow(() -> new UnreadableException(
                                WORDS.text("examples.side", file.name(), row.number(), Visible.quoted(side, 30))));
                (shouldMatch ? accept : reject).add(row.cell(textColumn));
            } else if (!row.cell(textColumn).isEmpty()) {
                unsorted.add(row.cell(textColumn));
            }
        }
    }

    private static Optional<Boolean> sideOf(String cell) {
        String word = cell.strip().length() == 1 ? cell.strip().toLowerCase(Locale.ROOT) : Csv.plain(cell);
        return Optional.of(YES.contains(word)).filter(yes -> yes || NO.contains(word));
    }

    private static Stream<String> cells(List<Csv.Row> rows, int column) {
        return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty());
    }
}
