package io.regmend.exchange.workbook;

import io.regmend.exchange.UnreadableException;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.words.Messages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads {@code .xlsx}, and refuses the other kinds of spreadsheet by name. */
public final class Workbook {
    private static final Messages WORDS = Messages.of("exchange");
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] OLD_OFFICE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final List<String> OTHER_KINDS = List.of(".xls", ".xlsb", ".ods", ".fods", ".numbers");

    /**
     * One sheet.
     *
     * @param rows the rows that are not empty, by their number from 1
     * @param respelled the columns, from 0, with a value that its author may have typed differently
     */
    public record Page(
            int number, String name, boolean hidden, SortedMap<Long, List<String>> rows, Set<Integer> respelled) {}

    private Workbook() {}

    /** Whether a file is a spreadsheet of any kind and not a text, by its content or its name. */
    public static boolean is(String name, byte[] bytes) {
        return startsWith(bytes, ZIP)
                || startsWith(bytes, OLD_OFFICE)
                || Stream.concat(Stream.of(".xlsx"), OTHER_KINDS.stream()).anyMatch(lower(name)::endsWith);
    }

    /**
     * All sheets, of which there is at least one.
     *
     * @throws UnreadableException for a file that is damaged or of another kind
     * @throws LimitException for one that is too large
     */
    public static List<Page> read(String name, byte[] bytes) {
        if (!startsWith(bytes, ZIP)) {
            throw startsWith(bytes, OLD_OFFICE) ? refusal("workbook.old", name, "") : otherKind(name, "");
        }
        try {
            Archive archive = Archive.measure(bytes);
            if (!archive.isWorkbook()) {
                throw otherKind(name, archive.kind());
            }
            return pages(name, bytes, archive.hasStyles());
        } catch (LimitException | UnreadableException clear) {
            throw clear;
        } catch (IOException | XMLStreamException | RuntimeException damaged) {
            // For a damaged part, the library may throw any kind of exception.
            throw refusal("workbook.damaged", name, "");
        }
    }

    private static List<Page> pages(String name, byte[] bytes, boolean hasStyles) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(hasStyles, false))) {
            List<Page> pages = new ArrayList<>();
            for (Sheet sheet : book.getSheets().toList()) {
                pages.add(page(sheet));
            }
            if (pages.isEmpty()) {
                throw refusal("workbook.damaged", name, "");
            }
            return pages;
        }
    }

    private static Page page(Sheet sheet) throws IOException {
        SortedMap<Long, List<String>> rows = new TreeMap<>();
        Set<Integer> respelled = new HashSet<>();
        CellTexts texts = new CellTexts();
        long number = 0;
        long cellCount = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> all = stream.iterator(); all.hasNext(); ) {
                Row row = all.next();
                // A row need not state its number, and the library then counts from 0.
                number = Math.max(number + 1, row.getRowNum());
                List<String> cells = new ArrayList<>();
                for (Cell cell : row) {
                    String text = cell == null ? "" : texts.of(cell);
                    if (cell != null && !text.isEmpty()) {
                        while (cells.size() < cell.getColumnIndex()) {
                            cells.add("");
                        }
                        cells.add(text);
                        if (texts.isRespelled(cell)) {
                            respelled.add(cell.getColumnIndex());
                        }
                    }
                }
                if (!cells.isEmpty()) {
                    rows.put(number, cells);
                    cellCount += cells.size();
                    Limit.ROWS.check(rows.size());
                    Limit.CELLS.check(cellCount);
                }
            }
        }
        return new Page(
                sheet.getIndex() + 1,
                String.valueOf(sheet.getName()),
                sheet.getVisibility() != SheetVisibility.VISIBLE,
                rows,
                respelled);
    }

    /** The error for a file that is no {@code .xlsx}. {@code found} is the suffix that fits its content, or empty. */
    private static UnreadableException otherKind(String name, String found) {
        return OTHER_KINDS.stream()
                .filter(ending -> found.isEmpty() ? lower(name).endsWith(ending) : ending.equals(found))
                .findFirst()
                .map(ending -> refusal("workbook.kind", name, ending))
                .orElseGet(() -> refusal("workbook.other", name, ""));
    }

    private static UnreadableException refusal(String key, String name, String detail) {
        return new UnreadableException(WORDS.text(key, name, detail));
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }
}
