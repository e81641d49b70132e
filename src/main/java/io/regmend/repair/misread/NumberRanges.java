package io.regmend.repair.misread;

import java.util.ArrayList;
import java.util.List;

/** Writes a range of numbers, which a class cannot express. */
final class NumberRanges {

    private NumberRanges() {}

    /** The alternatives that match the numbers from one to another, written without leading zeros. */
    static List<String> numbers(long from, long to) {
        List<String> alternatives = new ArrayList<>();
        long next = from;
        while (next <= to) {
            long block = 1;
            while (next > 0 && next % (block * 10) == 0 && next + block * 10 - 1 <= to) {
                block *= 10;
            }
            long first = next / block % 10;
            long last = Math.min(9, first + (to - next + 1) / block - 1);
            String head = next / block / 10 == 0 ? "" : String.valueOf(next / block / 10);
            int free = String.valueOf(block).length() - 1;
            alternatives.add(head + digits(first, last) + (free > 2 ? "\\d{" + free + "}" : "\\d".repeat(free)));
            next += (last - first + 1) * block;
        }
        return alternatives;
    }

    private static String digits(long first, long last) {
        if (first == last) {
            return String.valueOf(first);
        }
        return last - first == 9 ? "\\d" : "[" + first + (last == first + 1 ? "" : "-") + last + "]";
    }
}
