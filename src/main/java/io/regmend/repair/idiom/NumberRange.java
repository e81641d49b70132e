package io.regmend.repair.idiom;

import io.regmend.repair.edit.Style;
import io.regmend.repair.misread.NumberBlock;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Quantifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Writes a range of numbers as a pattern. The numbers from 10 to 25 are {@code 2[0-5]|1\d}. */
final class NumberRange {
    /** Whether a short number has leading zeros. In a range up to 12, seven is written as 7, as 7 or 07, or as 07. */
    enum Padding {
        NONE,
        OPTIONAL,
        REQUIRED
    }

    private final Style style;
    private final Padding padding;
    private final int width;

    /** {@code width} is the number of digits that padding fills up to. */
    NumberRange(Style style, Padding padding, int width) {
        this.style = style;
        this.padding = padding;
        this.width = width;
    }

    /**
     * The alternatives that cover the range. Where their lengths can differ, the largest numbers come first, so that a
     * search does not stop after one digit.
     */
    List<String> between(long from, long to) {
        List<NumberBlock> rows = new ArrayList<>(NumberBlock.between(from, to, padding != Padding.NONE));
        if (padding != Padding.REQUIRED) {
            Collections.reverse(rows);
        }
        return rows.stream()
                .map(block -> spelled(block.digits(padding == Padding.NONE ? 0 : width)))
                .toList();
    }

    private String spelled(List<SymbolSet> digits) {
        int optional = padding == Padding.OPTIONAL
                ? (int) digits.stream()
                        .limit(digits.size() - 1L)
                        .takeWhile(digit -> digit.contains('0'))
                        .count()
                : 0;
        StringBuilder text = new StringBuilder();
        for (int start = 0, end = 0; start < digits.size(); start = end) {
            while (end < digits.size() && digits.get(end).equals(digits.get(start))) {
                end++;
            }
            int required = end - Math.max(start, Math.min(end, optional));
            String digit = style.anyOf(digits.get(start));
            text.append(
                    required == end - start && (digit.length() == 1 || required == 1)
                            ? digit.repeat(required)
                            : style.repeat(digit, Quantifier.greedy(required, end - start)));
        }
        return text.toString();
    }
}
