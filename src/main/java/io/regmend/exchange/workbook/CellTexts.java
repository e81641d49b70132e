package io.regmend.exchange.workbook;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** The text of a cell, as near as a workbook allows to what was typed. */
final class CellTexts {
    /** How a workbook writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** The built-in date formats that depend on the reader's system, and the fixed formats used in their place. */
    private static final Map<Integer, String> SYSTEM_FORMATS = Map.of(14, "yyyy-mm-dd", 22, "yyyy-mm-dd h:mm");

    private static final Set<String> ERRORS =
            Set.of("#NAME?", "#VALUE!", "#REF!", "#DIV/0!", "#NUM!", "#NULL!", "#N/A", "#ERROR!");

    private final Map<String, CellFormat> formats = new HashMap<>();

    /**
     * The text of a cell. A formula gives its result. A formula with no result was probably meant as a text that starts
     * with =, so it gives that text.
     */
    String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            CellFormat format = formatOf(cell);
            return format.isDate() && DateText.covers(number)
                    ? DateText.of(cell.asDate(), number, format.pieces(false))
                    : NumberText.of(number, format);
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String formula = Objects.requireNonNullElse(cell.getFormula(), "");
        // The library also gives no value for an empty result. A formula that can have one contains "".
        boolean hasNoResult = value == null ? !formula.contains("\"\"") : ERRORS.contains(cell.getText());
        String text = hasNoResult && !formula.isEmpty() ? "=" + formula : cell.getText();
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** Whether the cell is a date or has a fraction, whose spelling depends on the country. */
    boolean isRespelled(Cell cell) {
        return cell.getValue() instanceof BigDecimal number
                && (formatOf(cell).isDate() || NumberText.dependsOnCountry(number, formatOf(cell)));
    }

    private CellFormat formatOf(Cell cell) {
        String code = SYSTEM_FORMATS.getOrDefault(
                Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                Objects.requireNonNullElse(cell.getDataFormatString(), ""));
        return formats.computeIfAbsent(code, CellFormat::of);
    }
}
