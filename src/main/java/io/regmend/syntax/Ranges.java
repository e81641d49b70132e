package io.regmend.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Ranges in a class that nobody means, and ranges of numbers, which a class cannot express. */
public final class Ranges {
    private static final int MOST_DIGITS = 9;
    private static final Map<String, String> POSIX = Map.of(
            "alpha",
            "A-Za-z",
            "alnum",
            "A-Za-z0-9",
            "digit",
            "0-9",
            "xdigit",
            "0-9A-Fa-f",
            "lower",
            "a-z",
            "upper",
            "A-Z",
            "space",
            "\\s",
            "blank",
            " \\t",
            "punct",
            "!-/:-@\\[-`{-~");

    private Ranges() {}

    /** What was meant by a range whose ends are of different kinds: {@code A-z} is {@code A-Za-z}, {@code +-=} three signs. */
    public static Optional<String> meant(Node.SymbolClass.Member member, SyntaxTree tree) {
        String typed = member.span().of(tree.source());
        int dash = typed.indexOf('-', typed.startsWith("\\") ? 2 : 1);
        if (dash < 0
                || dash == typed.length() - 1
                || typed.startsWith("[")
                || typed.contains("{")
                || member.symbols().size() <= 2) {
            return Optional.empty();
        }
        String first = typed.substring(0, dash);
        String last = typed.substring(dash + 1);
        if (isIn(JavaClasses.UPPER, first) && isIn(JavaClasses.LOWER, last)) {
            return Optional.of(first + "-Za-" + last);
        }
        boolean sign = Stream.of(first, last).anyMatch(Ranges::isSign);
        // People do write the whole of ASCII as a range, and the runs of signs between its digits and letters.
        boolean wholeRun = " !#:[]{".contains(first.substring(first.length() - 1))
                && "/@`~[".contains(last.substring(last.length() - 1));
        boolean plain = Stream.of(first, last).allMatch(end -> isSign(end) || isIn(JavaClasses.WORD, end));
        return sign && plain && !wholeRun ? Optional.of(first + "\\-" + last) : Optional.empty();
    }

    /** The pattern for the inside of a class that is a range of numbers, such as {@code 1-31}. */
    public static Optional<String> numbersMeant(String inner) {
        List<String> ends = List.of(inner.split("-", -1));
        boolean numbers = ends.size() == 2
                && inner.length() > "0-9".length()
                && ends.stream()
                        .allMatch(end -> !end.isEmpty()
                                && end.length() <= MOST_DIGITS
                                && JavaClasses.DIGIT.containsAll(SymbolSet.of(end)));
        if (!numbers || Long.parseLong(ends.get(0)) >= Long.parseLong(ends.get(1))) {
            return Optional.empty();
        }
        long from = Long.parseLong(ends.get(0));
        long to = Long.parseLong(ends.get(1));
        List<String> alternatives = new ArrayList<>(numbers(from, to));
        if (ends.get(0).length() == 2 && from < 10) {
            alternatives.set(0, "0" + alternatives.get(0));
        }
        // The longest first, so that a search does not stop after one digit.
        Collections.reverse(alternatives);
        return Optional.of("(?:" + String.join("|", alternatives) + ")");
    }

    /** The members of a class that POSIX has a name for, such as {@code alpha}. */
    public static Optional<String> posix(String name) {
        return Optional.ofNullable(POSIX.get(name));
    }

    /** The pattern for the inside of a class that is a choice of words, such as {@code cat|dog}. */
    public static Optional<String> choiceMeant(String inner) {
        List<String> words = List.of(inner.split("\\|", -1));
        boolean choice = words.size() > 1
                && words.stream().anyMatch(word -> word.length() > 1)
                && words.stream()
                        .allMatch(word -> !word.isEmpty() && word.codePoints().allMatch(Character::isLetterOrDigit));
        return choice ? Optional.of("(?:" + inner + ")") : Optional.empty();
    }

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

    private static boolean isSign(String end) {
        return isIn(
                SymbolSet.range(' ', '~').minus(JavaClasses.LETTER).minus(JavaClasses.DIGIT),
                end.length() == 2 && end.startsWith("\\") ? end.substring(1) : end);
    }

    private static boolean isIn(SymbolSet symbols, String end) {
        return end.length() == 1 && symbols.contains(end.charAt(0));
    }
}
