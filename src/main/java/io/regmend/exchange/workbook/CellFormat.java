package io.regmend.exchange.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A format code such as {@code #,##0.00 "€"} or {@code dd.mm.yyyy}, in sections for positive and negative numbers. */
record CellFormat(List<List<Piece>> sections) {
    private static final Pattern PIECE = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<currency>[^\\]-]*)[^\\]]*]"
                    + "|(?<code>General|AM/PM|\\[(?:h+|m+|s+)]|E[+-]|y+|m+|d+|h+|s+|[0#?.,%@])"
                    + "|(?<layout>[_*].|\\[[^\\]]*])|(?<other>.)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

    /** Either a code for a part of the value, in lower case, such as {@code yyyy}, or a text that is shown as it is. */
    record Piece(String text, boolean isCode) {
        boolean is(String code) {
            return isCode && text.equals(code);
        }

        boolean startsWithOneOf(String letters) {
            return isCode && letters.indexOf(text.charAt(0)) >= 0;
        }
    }

    static CellFormat of(String code) {
        List<List<Piece>> sections = new ArrayList<>(List.of(new ArrayList<>()));
        for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
            List<Piece> section = sections.get(sections.size() - 1);
            if (piece.group().equals(";")) {
                sections.add(new ArrayList<>());
            } else if (piece.group("code") != null) {
                section.add(new Piece(piece.group().toLowerCase(Locale.ROOT), true));
            } else {
                for (String shown : List.of("quoted", "escaped", "currency", "other")) {
                    if (piece.group(shown) != null) {
                        section.add(new Piece(piece.group(shown), false));
                    }
                }
            }
        }
        return new CellFormat(sections);
    }

    boolean isDate() {
        return sections.get(0).stream().anyMatch(piece -> piece.startsWithOneOf("ymdhs["));
    }

    List<Piece> pieces(boolean negative) {
        return sections.get(negative && hasOwnNegative() ? 1 : 0);
    }

    /** Whether the format has a section for negative numbers that marks them with a minus or with brackets. */
    boolean hasOwnNegative() {
        return sections.size() > 1
                && sections.get(1).stream()
                        .anyMatch(piece -> !piece.isCode && List.of("-", "(").contains(piece.text));
    }
}
