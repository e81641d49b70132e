package io.regmend.explain;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;

/** A count with a space in it is plain text to Python and JavaScript: {@code a{1, 4}}. Java refuses it. */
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
            int end = source.indexOf('}', start) + 1;
            String count = end > start && end - start < LONGEST ? source.substring(start, end) : "";
            String meant = count.replace(" ", "");
            if (meant.matches("\\{(\\d+,?\\d*|,\\d+)}")) {
                String full = meant.replace("{,", "{0,");
                lint.report(
                        count.contains(" ") ? "space-in-count" : "open-count",
                        new Span(start, end),
                        full,
                        new TextEdit(new Span(start, end), full));
            }
        }
    }
}
