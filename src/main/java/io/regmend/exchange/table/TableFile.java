package io.regmend.exchange.table;

import io.regmend.exchange.TextFile;
import io.regmend.exchange.UnreadableException;
import io.regmend.exchange.workbook.Workbook;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A text file or a workbook that holds a table. The file is read once, and can be laid out again with other picks. */
public final class TableFile {
    private static final Messages WORDS = Messages.of("exchange");

    private final String name;
    private final byte[] bytes;

    /** The sheets of a workbook; empty for a text file. */
    private final List<Table> sheets;

    private TableFile(String name, byte[] bytes, List<Table> sheets) {
        this.name = name;
        this.bytes = bytes;
        this.sheets = sheets;
    }

    /**
     * Tells a workbook from a text by its content.
     *
     * @throws UnreadableException for a workbook that is damaged, too large or of a kind that is not read
     */
    public static TableFile of(String name, byte[] bytes) {
        List<Table> sheets = Workbook.is(name, bytes)
                ? naming(
                        name,
                        () -> Workbook.read(name, bytes).stream()
                                .map(page -> tableOf(name, page))
                                .toList())
                : List.of();
        return new TableFile(name, bytes, sheets);
    }

    public String name() {
        return name;
    }

    /** The sheets as they are offered to the user; empty for a text file. */
    public List<TablePart> sheets() {
        return IntStream.range(0, sheets.size()).mapToObj(this::part).toList();
    }

    /**
     * The table, with its header and its columns.
     *
     * @throws UnreadableException for a text that cannot be decoded or split as picked, or is too large
     */
    public Layout layOut(Picks picks, Purpose purpose) {
        if (sheets.isEmpty()) {
            Splitter splitter = new Splitter(TextFile.decode(bytes, name, picks.encoding()));
            return purpose.layOut(naming(name, () -> splitter.table(picks, purpose)), picks);
        }
        List<Integer> candidates = picks.of(PartUse.SHEET).isPresent() ? picked(picks) : likeliest(picks, purpose);
        int index = candidates.stream().findFirst().orElse(0);
        Layout layout = purpose.layOut(sheets.get(index), picks);
        if (candidates.size() != 1) {
            Sentence reason = candidates.isEmpty()
                    ? WORDS.sentence(
                            "table.noSheet", name, picks.of(PartUse.SHEET).orElse(""))
                    : WORDS.sentence("ask.sheet", name);
            Doubt which = new Doubt(reason, Optional.of(PartUse.SHEET), sheets());
            return new Layout(
                    layout.table(),
                    layout.header(),
                    layout.body(),
                    layout.columns(),
                    layout.notes(),
                    Optional.of(which));
        }
        List<TablePart> others = filled().stream()
                .filter(other -> other != index)
                .map(this::part)
                .toList();
        return others.isEmpty()
                ? layout
                : layout.noting(WORDS.sentence(
                        "note.sheets",
                        PlaceNames.parts("sheet", List.of(part(index))),
                        PlaceNames.parts("sheet", others)));
    }

    /** The sheet that the user picked. Names are tried before numbers, since a sheet may be called "2". */
    private List<Integer> picked(Picks picks) {
        String given = picks.of(PartUse.SHEET).orElse("").strip();
        List<Integer> all = IntStream.range(0, sheets.size()).boxed().toList();
        return all.stream()
                .filter(index -> sheet(index).name().strip().equalsIgnoreCase(given))
                .findFirst()
                .or(() -> Optional.of(picks.number(PartUse.SHEET).orElse(0) - 1).filter(all::contains))
                .stream()
                .toList();
    }

    /** The sheets that fit best. Hidden sheets count only if all the others are empty. */
    private List<Integer> likeliest(Picks picks, Purpose purpose) {
        List<Integer> shown =
                filled().stream().filter(index -> !sheet(index).hidden()).toList();
        List<Integer> pool = shown.isEmpty() ? filled() : shown;
        List<Purpose.Fit> fits = pool.stream()
                .map(index -> purpose.fit(sheets.get(index), picks))
                .toList();
        // A sure sheet does not rule out a likely one. If there are both, the user is asked.
        Purpose.Fit enough = fits.stream()
                .max(Comparator.naturalOrder())
                .map(best -> best == Purpose.Fit.SURE ? Purpose.Fit.LIKELY : best)
                .orElse(Purpose.Fit.UNKNOWN);
        return pool.isEmpty()
                ? List.of(0)
                : IntStream.range(0, pool.size())
                        .filter(i -> fits.get(i).compareTo(enough) >= 0)
                        .mapToObj(pool::get)
                        .toList();
    }

    private List<Integer> filled() {
        return IntStream.range(0, sheets.size())
                .filter(index -> !sheets.get(index).rows().isEmpty())
                .boxed()
                .toList();
    }

    private Table.Sheet sheet(int index) {
        return sheets.get(index).sheet().orElseThrow();
    }

    private TablePart part(int index) {
        String firstRow = sheets.get(index).rows().stream()
                .findFirst()
                .map(row -> TablePart.of(row).sample())
                .orElse("");
        return new TablePart(index + 1L, sheet(index).name(), firstRow);
    }

    private static Table tableOf(String file, Workbook.Page page) {
        List<CellRow> all = page.rows().entrySet().stream()
                .map(row -> new CellRow(row.getKey(), row.getValue()))
                .toList();
        List<CellRow> spaces = all.stream().filter(row -> row.filled() == 0).toList();
        return new Table(
                file,
                new Table.Sheet(page.number(), page.name(), page.hidden(), page.respelled()),
                all.stream().filter(row -> row.filled() > 0).toList(),
                spaces.isEmpty() ? List.of() : List.of(WORDS.sentence("note.spaces", PlaceNames.rows(spaces))));
    }

    private static <T> T naming(String file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (LimitException tooLarge) {
            throw new UnreadableException(WORDS.text("file.about", file, tooLarge.getMessage()));
        }
    }
}
