package io.regmend.repair.misread;

import io.regmend.symbols.SymbolSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Numbers that one row of digit classes can spell, such as 100 to 199 as {@code 1\d\d}. Any range is a few such blocks.
 */
public record NumberBlock(long first, long last) {
    /** The blocks of a range, smallest first. With {@code padded}, 0 to 99 is one block, since 7 may be written 07. */
    public static List<NumberBlock> between(long from, long to, boolean padded) {
        List<NumberBlock> blocks = new ArrayList<>();
        long next = from;
        while (next <= to) {
            long size = 1;
            while (next % (size * 10) == 0 && next + size * 10 - 1 <= to && (next > 0 || padded)) {
                size *= 10;
            }
            long count = Math.min(10 - next / size % 10, (to - next + 1) / size);
            blocks.add(new NumberBlock(next, next + count * size - 1));
            next += count * size;
        }
        return blocks;
    }

    /** The digits that may stand in each place. A shorter number is filled up with zeros to {@code width}. */
    public List<SymbolSet> digits(int width) {
        int places = Math.max(Long.toString(last).length(), width);
        String low = filled(first, places);
        String high = filled(last, places);
        return IntStream.range(0, places)
                .mapToObj(i -> SymbolSet.range(low.charAt(i), high.charAt(i)))
                .toList();
    }

    private static String filled(long number, int places) {
        return "0".repeat(places - Long.toString(number).length()) + number;
    }
}
