package io.regmend.derive;

import io.regmend.term.Expression;
import java.util.stream.IntStream;
import io.regmend.syntax.SymbolUnit;

/** The bugs of Python 3.11 and node 20 that docs/flavors.md lists, and that Regmend does not imitate. */
final class FlavorDifferences {
    private FlavorDifferences() {}

    static boolean affect(Expression expression, String text, String real) {
        return real.equals("crash") || (expression.unit() == SymbolUnit.CODE_POINT && splitsPair(text, real));
    }

    private static boolean splitsPair(String text, String real) {
        return IntStream.range(0, text.length())
                .anyMatch(at -> Character.isLowSurrogate(text.charAt(at)) && real.contains(" " + at + "-"));
    }
}
