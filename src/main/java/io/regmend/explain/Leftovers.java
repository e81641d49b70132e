package io.regmend.explain;

import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.StringLiteral;
import io.regmend.syntax.TextEdit;

/** The slashes or quotes of a program are still round the pattern: {@code /^ab$/g}. */
final class Leftovers implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        String source = lint.tree().source();
        if (lint.isPractical() && lint.outline().parent(node).isEmpty()) {
            // A pattern may well be about slashes or quotes, so there has to be a second sign.
            StringLiteral.in(source)
                    .filter(literal -> literal.pattern().startsWith("^")
                            || literal.pattern().endsWith("$")
                            || (source.startsWith("/")
                                    ? !literal.flags().isEmpty()
                                    : !literal.language().isEmpty()))
                    .ifPresent(literal -> {
                        boolean sameFlags = literal.flagsIn(lint.tree().dialect())
                                .equals(lint.tree().dialect());
                        Span all = new Span(0, source.length());
                        lint.report(
                                "leftovers",
                                all,
                                literal.pattern(),
                                sameFlags ? new TextEdit[] {new TextEdit(all, literal.pattern())} : new TextEdit[0]);
                    });
        }
    }
}
