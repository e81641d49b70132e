package io.regmend.repair.misread;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds classes that were meant as something else, such as {@code [1-31]}. The caller decides if that is likely. */
public final class ClassSlips {
    private static final int MOST_DIGITS = 9;
    private static final Map<String, String> POSIX = Map.ofEntries(
            Map.entry("alpha", "A-Za-z"),
            Map.entry("alnum", "A-Za-z0-9"),
            Map.entry("digit", "0-9"),
            Map.entry("xdigit", "0-9A-Fa-f"),
            Map.entry("lower", "a-z"),
            Map.entry("upper", "A-Z"),
            Map.entry("space", "\\s"),
            Map.entry("blank", " \\t"),
            Map.entry("punct", "!-/:-@\\[-`{-~"));

    private ClassSlips() {}

    /** The slips in a span from {@code [} to {@code ]}. The pattern need not be valid. */
    public static List<Slip> in(String pattern, Span brackets) {
        String inner = pattern.substring(brackets.start() + 1, brackets.end() - 1);
        return Stream.of(
                        numbersMeant(inner).map(meant -> new Slip(Slip.Kind.NUMBERS_IN_CLASS, brackets, meant)),
                        choiceMeant(inner).map(meant -> new Slip(Slip.Kind.CHOICE_IN_CLASS, brackets, meant)),
                        posix(brackets.of(pattern), brackets.start()))
                .flatMap(Optional::stream)
                .toList();
    }

    public static Optional<Slip> oddRange(Node.SymbolClass.Member member, SyntaxTree tree) {
        return rangeMeant(member, tree).map(meant -> new Slip(Slip.Kind.ODD_RANGE, member.span(), meant));
    }

    private static Optional<Slip> posix(String typed, int offset) {
        int start = typed.indexOf("[:");
        int end = typed.indexOf(":]", start + 2);
        if (start < 0 || end < 0) {
            return Optional.empty();
        }
        Span span = new Span(offset + start, offset + end + 2);
        return Optional.ofNullable(POSIX.get(typed.substring(start + 2, end)))
                .map(members -> new Slip(Slip.Kind.POSIX_CLASS, span, start == 0 ? "[" + members + "]" : members));
    }

    /**
     * Corrects a range whose ends differ in kind. {@code A-z} means {@code A-Za-z}, and {@code +-=} means three signs.
     */
    private static Optional<String> rangeMeant(Node.SymbolClass.Member member, SyntaxTree tree) {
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
        if (isIn(Ascii.UPPER, first) && isIn(Ascii.LOWER, last)) {
            return Optional.of(first + "-Za-" + last);
        }
        boolean sign = Stream.of(first, last).anyMatch(ClassSlips::isSign);
        // Some ranges of signs are intended: all of ASCII, and the runs between its digits and letters.
        boolean wholeRun = " !#:[]{".contains(first.substring(first.length() - 1))
                && "/@`~[".contains(last.substring(last.length() - 1));
        boolean plain = Stream.of(first, last).allMatch(end -> isSign(end) || isIn(Ascii.WORD, end));
        return sign && plain && !wholeRun ? Optional.of(first + "\\-" + last) : Optional.empty();
    }

    /** The pattern for the inside of a class that is a range of numbers, such as {@code 1-31}. */
    private static Optional<String> numbersMeant(String inner) {
        List<String> ends = List.of(inner.split("-", -1));
        boolean numbers = ends.size() == 2
                && inner.length() > "0-9".length()
                && ends.stream()
                        .allMatch(end -> !end.isEmpty()
                                && end.length() <= MOST_DIGITS
                                && Ascii.DIGIT.containsAll(SymbolSet.of(end)));
        if (!numbers || Long.parseLong(ends.get(0)) >= Long.parseLong(ends.get(1))) {
            return Optional.empty();
        }
        long from = Long.parseLong(ends.get(0));
        long to = Long.parseLong(ends.get(1));
        List<String> alternatives = new ArrayList<>(NumberRanges.numbers(from, to));
        if (ends.get(0).length() == 2 && from < 10) {
            alternatives.set(0, "0" + alternatives.get(0));
        }
        // The longest first, so that a search does not stop after one digit.
        Collections.reverse(alternatives);
        return Optional.of("(?:" + String.join("|", alternatives) + ")");
    }

    /** The pattern for the inside of a class that is a choice of words, such as {@code cat|dog}. */
    private static Optional<String> choiceMeant(String inner) {
        List<String> words = List.of(inner.split("\\|", -1));
        boolean choice = words.size() > 1
                && words.stream().anyMatch(word -> word.length() > 1)
                && words.stream()
                        .allMatch(word -> !word.isEmpty() && word.codePoints().allMatch(Character::isLetterOrDigit));
        return choice ? Optional.of("(?:" + inner + ")") : Optional.empty();
    }

    private static boolean isSign(String end) {
        return isIn(
                SymbolSet.range(' ', '~').minus(Ascii.LETTER).minus(Ascii.DIGIT),
                end.length() == 2 && end.startsWith("\\") ? end.substring(1) : end);
    }

    private static boolean isIn(SymbolSet symbols, String end) {
        return end.length() == 1 && symbols.contains(end.charAt(0));
    }
}
