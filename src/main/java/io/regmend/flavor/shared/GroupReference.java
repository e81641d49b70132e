package io.regmend.flavor.shared;

import io.regmend.symbols.Ascii;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Span;
import java.util.List;
import java.util.Optional;

/**
 * Text in a replacement that looks like a reference to a group, in the syntax of any flavor: {@code $1}, {@code \1},
 * {@code $&}, <code>${name}</code>, {@code $<name>} or {@code \g<name>}.
 *
 * @param name a name, or the digits of a number
 * @param bare true for {@code $1} and {@code \1}, where no bracket marks the end of the number
 */
record GroupReference(Span span, String name, boolean bare) {
    private static final int LONGEST_NAME = 64;

    static Optional<GroupReference> at(String source, int start) {
        PlainCursor in = new PlainCursor(source, SymbolUnit.CODE_POINT);
        in.moveTo(start);
        if (in.skip("$&")) {
            return Optional.of(new GroupReference(in.spanFrom(start), "0", false));
        }
        String closer = in.skip("${") ? "}" : in.skip("$<") || in.skip("\\g<") ? ">" : "";
        if (closer.isEmpty() && !in.skip("$") && !in.skip("\\")) {
            return Optional.empty();
        }
        int from = in.offset();
        while (in.offset() - from < LONGEST_NAME && (closer.isEmpty() ? Ascii.DIGIT : Ascii.WORD).contains(in.peek())) {
            in.next();
        }
        String name = source.substring(from, in.offset());
        return name.isEmpty() || !in.skip(closer)
                ? Optional.empty()
                : Optional.of(new GroupReference(in.spanFrom(start), name, closer.isEmpty()));
    }

    /** The number of its group, if the pattern has that group. */
    Optional<Integer> groupIn(List<String> groupNames) {
        if (groupNames.contains(name)) {
            return Optional.of(groupNames.indexOf(name) + 1);
        }
        PlainCursor digits = new PlainCursor(name, SymbolUnit.CODE_POINT);
        long number = digits.number(PlainCursor.DECIMAL);
        return digits.peek() == Cursor.END && number <= groupNames.size()
                ? Optional.of((int) number)
                : Optional.empty();
    }

    /**
     * Another reading of a bare number, which takes only its first digit. {@code \10} may mean group 1, then a zero.
     */
    Optional<GroupReference> firstDigit() {
        return bare && name.length() > 1
                ? Optional.of(new GroupReference(new Span(span.start(), span.start() + 2), name.substring(0, 1), true))
                : Optional.empty();
    }
}
