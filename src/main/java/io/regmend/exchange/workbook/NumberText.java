package io.regmend.exchange.workbook;

import io.regmend.exchange.workbook.CellFormat.Piece;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a number in its format, with leading zeros, thousands, a currency or a per cent sign. No digit is rounded away. */
final class NumberText {
    /** A spreadsheet keeps 15 digits. The rest is the noise of binary fractions, as in 0.30000000000000004. */
    private static final MathContext TYPED = new MathContext(15);

    /** A number with more zeros than this was surely typed with an exponent. */
    private static final int MOST_ZEROS = 30;

    private static final String DIGITS = "0#?";

    private NumberText() {}

    static boolean dependsOnCountry(BigDecimal number, CellFormat format) {
        return number.round(TYPED).stripTrailingZeros().scale() > 0
                || format.pieces(false).stream().anyMatch(piece -> piece.is(".") || piece.is(","));
    }

    static String of(BigDecimal stored, CellFormat format) {
        BigDecimal number = stored.round(TYPED).stripTrailingZeros();
        if (Math.abs(number.scale()) > MOST_ZEROS) {
            return number.toString();
        }
        List<Piece> pieces = format.pieces(number.signum() < 0);
        int[] places = IntStream.range(0, pieces.size())
                .filter(i -> pieces.get(i).startsWithOneOf(DIGITS))
                .toArray();
        boolean isFraction = pieces.stream().anyMatch(piece -> piece.is("?"))
                && shown(pieces).contains("/");
        if (places.length == 0 || isFraction || pieces.stream().anyMatch(piece -> piece.startsWithOneOf("e"))) {
            return number.toPlainString();
        }
        int end = places[places.length - 1] + 1;
        boolean percent = pieces.stream().anyMatch(piece -> piece.is("%"));
        return ((number.signum() < 0 && !format.hasOwnNegative() ? "-" : "")
                        + shown(pieces.subList(0, places[0]))
                        + digits(number.abs().movePointRight(percent ? 2 : 0), pieces.subList(places[0], end))
                        + shown(pieces.subList(end, pieces.size())))
                .strip();
    }

    private static String digits(BigDecimal number, List<Piece> pieces) {
        int point = (int) pieces.stream().takeWhile(piece -> !piece.is(".")).count();
        int decimals =
                (int) pieces.stream().skip(point).filter(piece -> piece.is("0")).count();
        String[] parts = number.setScale(
                        Math.max(decimals, number.stripTrailingZeros().scale()))
                .toPlainString()
                .split("\\.", -1);
        return whole(parts[0], pieces.subList(0, point)) + (parts.length > 1 ? "." + parts[1] : "");
    }

    /** Fills the places from the right, so that {@code 000-0000} gives a telephone number. */
    private static String whole(String digits, List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        int left = digits.length();
        for (int i = pieces.size() - 1; i >= 0; i--) {
            Piece piece = pieces.get(i);
            if (!piece.isCode()) {
                text.insert(0, piece.text());
            } else if (piece.startsWithOneOf(DIGITS) && left > 0) {
                text.insert(0, digits.charAt(--left));
            } else if (piece.is("0")) {
                text.insert(0, '0');
            }
        }
        text.insert(0, digits.substring(0, left));
        if (pieces.stream().anyMatch(piece -> piece.is(","))) {
            for (int at = text.length() - 3; at > 0; at -= 3) {
                text.insert(at, ',');
            }
        }
        return text.toString();
    }

    private static String shown(List<Piece> pieces) {
        return pieces.stream()
                .filter(piece -> !piece.isCode() || piece.is("%"))
                .map(Piece::text)
                .collect(Collectors.joining());
    }
}
