package io.regmend.repair.misread;

import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what copying a pattern out of a program or a page has left in it. The pattern need not be valid. */
public final class PastingSlips {
    private PastingSlips() {}

    /** The edits that halve the backslashes of a string literal. */
    public static List<TextEdit> doubledBackslashes(String pattern) {
        List<TextEdit> halved = new ArrayList<>();
        for (int at = pattern.indexOf("\\\\"); at >= 0; at = pattern.indexOf("\\\\", at + 2)) {
            halved.add(TextEdit.delete(new Span(at, at + 1)));
        }
        return halved;
    }

    /** Reads what looks like a count at an offset, such as <code>{1, 4}</code>, and spells it without spaces. */
    public static Optional<Slip> countAt(String pattern, int open) {
        int close = open + 1;
        while (close < pattern.length() && "0123456789, ".indexOf(pattern.charAt(close)) >= 0) {
            close++;
        }
        Span span = new Span(open, close + 1);
        return pattern.startsWith("{", open) && pattern.startsWith("}", close)
                ? Optional.of(new Slip(Slip.Kind.COUNT, span, span.of(pattern).replace(" ", "")))
                : Optional.empty();
    }
}
