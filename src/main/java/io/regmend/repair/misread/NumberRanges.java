package io.regmend.repair.misread;

import java.util.List;
import java.util.stream.Collectors;

/** Writes a range of numbers, which a class cannot express. */
final class NumberRanges {

    private NumberRanges() {}

    /** The alternatives that match the numbers from one to another, written without leading zeros. */
    static List<String> numbers(long from, long to) {
        return NumberBlock.between(from, to, false).stream()
                .map(block -> block.digits(0).stream()
                        .map(place -> digits(place.first() - '0', place.first() - '0' + place.size() - 1))
                        .collect(Collectors.joining()))
                .map(NumberRanges::counted)
                .toList();
    }

    /** Three or more free digits at the end are written with a count. */
    private static String counted(String alternative) {
        String head = alternative.replace("\\d", "");
        int free = (alternative.length() - head.length()) / 2;
        return free > 2 ? head + "\\d{" + free + "}" : alternative;
    }

    private static String digits(long first, long last) {
        if (first == last) {
            return String.valueOf(first);
        }
        return last - first == 9 ? "\\d" : "[" + first + (last == first + 1 ? "" : "-") + last + "]";
    }
}
