package io.regmend.exchange.table;

import io.regmend.exchange.Encoding;
import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits a text into a table, and finds its separator. */
final class Splitter {
    private static final Messages WORDS = Messages.of("exchange");
    private static final int ROWS_TO_JUDGE_BY = 60;
    private static final int CHARACTERS_TO_JUDGE_BY = 200_000;

    /** A delimiter that never splits, because U+FFFF is not a character. */
    private static final String NOWHERE = "\uFFFF";

    private final TextFile file;

    /** The sign that a first line {@code sep=;} names. */
    private final Optional<String> declared;

    /** How well one separator does on the first rows. */
    private record Trial(Separator separator, Purpose.Fit fit, long rowsAlike) {}

    Splitter(TextFile file) {
        this.file = file;
        declared = file.text()
                .lines()
                .findFirst()
                .map(line -> line.replace("\"", ""))
                .filter(line -> line.length() == "sep=;".length()
                        && line.toLowerCase(Locale.ROOT).startsWith("sep="))
                .map(line -> line.substring("sep=".length()));
    }

    Table table(Picks picks, Purpose purpose) {
        Separator separator = picks.separator().orElseGet(() -> separator(picks, purpose));
        if (separator == Separator.LINES) {
            return lines();
        }
        String sign = declared.filter(named -> picks.separator().isEmpty()).orElseGet(() -> delimiter(separator));
        return split(file.text(), separator, sign, true);
    }

    /** Uses the declared separator, if any. Otherwise the best fit wins, and then the most rows of equal width. */
    private Separator separator(Picks picks, Purpose purpose) {
        if (declared.isPresent()) {
            return Stream.of(Separator.values())
                    .filter(some -> some.sign().equals(declared.get()))
                    .findFirst()
                    .orElse(Separator.NONE);
        }
        Trial best = Stream.of(Separator.values())
                .filter(some -> some != Separator.LINES)
                .map(some -> trial(some, picks, purpose))
                // Patterns are full of bars, so a bar is a separator only if the cells then look right.
                .filter(trial -> trial.separator != Separator.BAR || trial.fit.compareTo(Purpose.Fit.LIKELY) >= 0)
                .max(Comparator.comparing(Trial::fit).thenComparingLong(Trial::rowsAlike))
                .orElseThrow();
        boolean meansLines = purpose.takesLines(file.name())
                && picks.of(PartUse.TEXT).isEmpty()
                && picks.of(PartUse.SIDE).isEmpty();
        return meansLines && best.fit != Purpose.Fit.SURE ? Separator.LINES : best.separator;
    }

    private Trial trial(Separator separator, Picks picks, Purpose purpose) {
        Table sample = sample(separator, delimiter(separator));
        long alike = sample.rows().stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                .values()
                .stream()
                .reduce(0L, Math::max);
        return new Trial(separator, purpose.fit(sample, picks), alike);
    }

    /**
     * People who type a table put a space after each comma. If every row has that space, it is part of the delimiter.
     */
    private String delimiter(Separator separator) {
        if (separator.sign().isEmpty()) {
            return NOWHERE;
        }
        String spaced = separator.sign() + " ";
        List<CellRow> split = sample(separator, separator.sign()).rows().stream()
                .filter(row -> row.width() > 1)
                .toList();
        boolean isSpaced = !split.isEmpty()
                && split.get(0).cells().stream().skip(1).allMatch(cell -> cell.startsWith(" "))
                && sample(separator, spaced).rows().stream()
                                .filter(row -> row.cells().size()
                                        == split.get(0).cells().size())
                                .count()
                        >= split.size();
        return isSpaced ? spaced : separator.sign();
    }

    private Table sample(Separator separator, String delimiter) {
        String start = file.text().substring(0, Math.min(file.text().length(), CHARACTERS_TO_JUDGE_BY));
        return split(start, separator, delimiter, false);
    }

    /**
     * Splits the whole text, or a sample. A sample tolerates stray quotation marks, because otherwise one of them could
     * rule out the right separator and let a wrong one win.
     */
    private Table split(String text, Separator separator, String delimiter, boolean whole) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setTrailingData(!whole)
                .setLenientEof(!whole)
                .get();
        CellRows rows = new CellRows();
        List<CellRow> sample = new ArrayList<>();
        List<CellRow> spaces = new ArrayList<>();
        long number = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (Iterator<CSVRecord> records = parser.iterator();
                    (whole || sample.size() < ROWS_TO_JUDGE_BY) && records.hasNext(); ) {
                CellRow row = new CellRow(++number, cells(records.next()));
                if (number == 1 && declared.isPresent()) {
                    continue;
                }
                if (row.filled() > 0 && whole) {
                    rows.add(row);
                } else if (row.filled() > 0) {
                    sample.add(row);
                } else if (!String.join("", row.cells()).isEmpty()) {
                    spaces.add(row);
                }
            }
        } catch (IOException | UncheckedIOException stray) {
            throw new UnreadableException(WORDS.text("csv.quote", file.name(), number + 1));
        }
        return table(
                separator,
                whole ? rows.all() : sample,
                spaces.isEmpty() ? Sentence.EMPTY : WORDS.sentence("note.spaces", PlaceNames.rows(spaces)));
    }

    private Table lines() {
        CellRows rows = new CellRows();
        long number = 0;
        for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); ) {
            CellRow row = new CellRow(++number, List.of(unmarked(lines.next())));
            if (!row.cell(0).isEmpty()) {
                rows.add(row);
            }
        }
        return table(Separator.LINES, rows.all(), Sentence.EMPTY);
    }

    private Table table(Separator separator, List<CellRow> rows, Sentence note) {
        List<Sentence> notes = Stream.of(file.guess(), note)
                .filter(some -> !some.equals(Sentence.EMPTY))
                .toList();
        return new Table(file.name(), new Table.Text(separator), rows, notes);
    }

    private static List<String> cells(CSVRecord record) {
        return record.stream().map(Splitter::unmarked).map(Csv::unguarded).toList();
    }

    /** Removes a byte-order mark. Files that were concatenated keep their marks, so one can be on any line. */
    private static String unmarked(String cell) {
        return cell.startsWith(Encoding.BYTE_ORDER_MARK) ? cell.substring(1) : cell;
    }
}
