package io.regmend.exchange.workbook;

import io.regmend.exchange.workbook.CellFormat.Piece;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Writes a date or a time in its format. Months and days have their English names. */
final class DateText {
    /** The last day of the year 9999. */
    private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_465);

    private static final int SECONDS_A_DAY = 86_400;

    private DateText() {}

    /** Whether a number of days is a date that a spreadsheet shows. */
    static boolean covers(BigDecimal days) {
        return days.signum() >= 0 && days.compareTo(LAST_DAY) <= 0;
    }

    static String of(LocalDateTime time, BigDecimal days, List<Piece> pieces) {
        boolean twelveHours = pieces.stream().anyMatch(piece -> piece.is("am/pm"));
        StringBuilder text = new StringBuilder();
        int decimals = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            int length = piece.text().length();
            if (piece.startsWithOneOf("[")) {
                int unit = piece.text().charAt(1) == 'h' ? 3600 : piece.text().charAt(1) == 'm' ? 60 : 1;
                text.append(Math.round(days.doubleValue() * SECONDS_A_DAY) / unit);
            } else if (piece.is("0")) {
                text.append(formatted(time, "S".repeat(9)).charAt(Math.min(decimals++, 8)));
            } else if (!piece.startsWithOneOf("ymdhsa")) {
                text.append(piece.is("@") ? "" : piece.text());
            } else {
                String two = "xx".substring(0, Math.min(2, length));
                String letters = switch (piece.text().charAt(0)) {
                    case 'y' -> length > 2 ? "yyyy" : "yy";
                    case 'm' -> isMinute(pieces, i) ? two.replace('x', 'm') : "M".repeat(Math.min(length, 5));
                    case 'd' -> length > 2 ? "E".repeat(Math.min(length, 4)) : piece.text();
                    case 'h' -> two.replace('x', twelveHours ? 'h' : 'H');
                    case 's' -> two.replace('x', 's');
                    default -> "a";
                };
                text.append(formatted(time, letters));
            }
        }
        return text.toString();
    }

    /** Whether an m in a format means minutes. It does after hours or before seconds, and otherwise means the month. */
    private static boolean isMinute(List<Piece> pieces, int index) {
        return pieces.subList(0, index).stream()
                        .filter(piece -> piece.startsWithOneOf("ymdhs["))
                        .reduce((earlier, later) -> later)
                        .filter(piece -> piece.startsWithOneOf("h["))
                        .isPresent()
                || pieces.stream()
                        .skip(index + 1L)
                        .filter(piece -> piece.startsWithOneOf("ymdhs"))
                        .limit(1)
                        .anyMatch(piece -> piece.startsWithOneOf("s"));
    }

    private static String formatted(LocalDateTime time, String letters) {
        return DateTimeFormatter.ofPattern(letters, Locale.ENGLISH).format(time);
    }
}
