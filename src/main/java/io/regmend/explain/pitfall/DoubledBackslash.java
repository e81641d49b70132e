package io.regmend.explain.pitfall;

import io.regmend.repair.misread.PastingSlips;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;
import java.util.List;

/** The backslashes of a string literal are still doubled: {@code \\d+}. */
final class DoubledBackslash implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        String source = lint.tree().source();
        if (lint.isPractical()
                && node instanceof Node.Literal
                && node.span().of(source).equals("\\\\")) {
            // Warn only about \\d, \\w or \\s with a quantifier, and only if the pattern has no single backslash.
            // C:\\data is correct as it is.
            lint.siblings(node, true).stream()
                    .limit(1)
                    .filter(next -> next instanceof Node.Repeat repeat
                            && List.of("d", "w", "s")
                                    .contains(repeat.body().span().of(source)))
                    .filter(next -> !source.replace("\\\\", "").contains("\\"))
                    .forEach(next -> lint.report(
                            "doubled-backslash",
                            node.span().through(next.span()),
                            "\\" + next.span().of(source),
                            PastingSlips.doubledBackslashes(source).toArray(TextEdit[]::new)));
        }
    }
}
