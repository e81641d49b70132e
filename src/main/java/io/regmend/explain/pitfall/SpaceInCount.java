package io.regmend.explain.pitfall;

import io.regmend.repair.misread.PastingSlips;
import io.regmend.syntax.Node;
import io.regmend.syntax.TextEdit;

/**
 * A count with a space in it, such as {@code a{1, 4}}. Python and JavaScript read it as plain text, and Java refuses
 * it. Also finds {@code a{,4}} where that is plain text.
 */
final class SpaceInCount implements Pitfall {
    private static final int LONGEST = 20;

    @Override
    public void inspect(Node node, Lint lint) {
        String source = lint.tree().source();
        int start = node.span().start();
        if (lint.isPractical()
                && node instanceof Node.Literal
                && source.charAt(start) == '{'
                && lint.tree().quotes().isEmpty()
                && !lint.siblings(node, false).isEmpty()) {
            PastingSlips.countAt(source, start)
                    .filter(count ->
                            count.span().length() < LONGEST && count.meant().matches("\\{(\\d+,?\\d*|,\\d+)}"))
                    .ifPresent(count -> {
                        String full = count.meant().replace("{,", "{0,");
                        boolean spaced = count.span().of(source).contains(" ");
                        lint.report(
                                spaced ? "space-in-count" : "open-count",
                                count.span(),
                                full,
                                new TextEdit(count.span(), full));
                    });
        }
    }
}
