package io.regmend.repair.pasted;

import io.regmend.syntax.Dialect;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Writes the invisible symbols of a pattern as escapes, so that they can be seen and edited. */
final class EditorSpelling {
    private EditorSpelling() {}

    /**
     * Escapes only what keeps its meaning. Under the x flag, for example, a line break is ignored but {@code \n} is
     * not.
     */
    static String of(String pattern, Dialect dialect) {
        IntPredicate invisible =
                symbol -> symbol != ' ' && Character.isBmpCodePoint(symbol) && Visible.isInvisible(symbol);
        if (pattern.codePoints().noneMatch(invisible)) {
            return pattern;
        }
        Optional<List<Object>> shape = PatternShape.of(pattern, dialect);
        IntPredicate noLayout = invisible.and(symbol -> !Character.isWhitespace(symbol));
        return (shape.isEmpty() ? Stream.of(noLayout) : Stream.of(invisible, noLayout))
                .map(which -> escaped(pattern, which))
                .filter(spelled -> PatternShape.of(spelled, dialect).equals(shape))
                .findFirst()
                .orElse(pattern);
    }

    /** An escape that all flavors read alike. */
    static String escape(int symbol) {
        int known = "\t\n\r\f".indexOf(symbol);
        return known >= 0
                ? "\\" + "tnrf".charAt(known)
                : String.format(Locale.ROOT, symbol <= 0xFF ? "\\x%02X" : "\\u%04X", symbol);
    }

    private static String escaped(String pattern, IntPredicate which) {
        StringBuilder out = new StringBuilder();
        boolean afterBackslash = false;
        for (int symbol : pattern.codePoints().toArray()) {
            out.append(
                    which.test(symbol) ? escape(symbol).substring(afterBackslash ? 1 : 0) : Character.toString(symbol));
            afterBackslash = !afterBackslash && symbol == '\\';
        }
        return out.toString();
    }
}
