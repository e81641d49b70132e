package io.regmend.match;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import java.util.stream.IntStream;

/** The bugs of Python 3.11 and node 20 that docs/flavors.md lists, and that Regmend does not imitate. */
final class FlavorDifferences {
    private FlavorDifferences() {}

    static boolean affect(Expression expression, String text, String real) {
        return expression.syntax().nodes().stream().anyMatch(FlavorDifferences::isPossessiveOverGroup)
                || (expression.unit() == SymbolUnit.CODE_POINT && splitsPair(text, real));
    }

    /** A group that is the whole body captures in every round, so nothing stale is left of it. */
    private static boolean isPossessiveOverGroup(Node node) {
        return node instanceof Node.Repeat repeat
                && repeat.quantifier().greed() == Quantifier.Greed.POSSESSIVE
                && repeat.body().children().stream().anyMatch(FlavorDifferences::captures);
    }

    private static boolean captures(Node node) {
        return (node instanceof Node.Group group && group.number() > 0)
                || node.children().stream().anyMatch(FlavorDifferences::captures);
    }

    private static boolean splitsPair(String text, String real) {
        return IntStream.range(0, text.length())
                .anyMatch(at -> Character.isLowSurrogate(text.charAt(at)) && real.contains(" " + at + "-"));
    }
}
