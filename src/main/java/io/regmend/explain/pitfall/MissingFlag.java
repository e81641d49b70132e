package io.regmend.explain.pitfall;

import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Flag;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import io.regmend.syntax.SyntaxTree;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A part that works only with a flag, such as {@code \p{L}} in JavaScript, or a comment. Only the first part of each
 * kind is reported.
 */
final class MissingFlag implements Pitfall {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[pPu]\\{[\\w=]+}|.)");

    private static final Pattern COMMENT = Pattern.compile("(?<=\\s)# .*(?=\\R)");

    @Override
    public void inspect(Node node, Lint lint) {
        if (node == lint.tree().root()) {
            List<Flag> flags = lint.tree().dialect().flavor().flags();
            if (flags.contains(Flag.UNICODE)) {
                unicode(lint);
            }
            if (flags.contains(Flag.COMMENTS)) {
                comments(lint);
            }
        }
    }

    /** Looks for a comment only before a line break, because a one-line pattern may really be about a hash sign. */
    private static void comments(Lint lint) {
        COMMENT.matcher(lint.tree().source())
                .results()
                .findFirst()
                .map(found -> new Span(found.start(), found.end()))
                .filter(span -> lint.outline().nodes().stream()
                        .anyMatch(some ->
                                some instanceof Node.Literal && some.span().start() == span.start()))
                .ifPresent(span -> lint.reportFlag(".comment", span, Flag.COMMENTS));
    }

    private static void unicode(Lint lint) {
        Dialect dialect = lint.tree().dialect();
        lint.outline().nodes().stream()
                .filter(some -> dialect.semantics().unit() == SymbolUnit.UTF16
                        && some instanceof Node.SymbolClass
                        && some.span()
                                .of(lint.tree().source())
                                .codePoints()
                                .anyMatch(Character::isSupplementaryCodePoint))
                .findFirst()
                .ifPresent(set -> lint.reportFlag(".pair", set.span(), Flag.UNICODE));
        ESCAPE.matcher(lint.tree().source())
                .results()
                .filter(found -> found.group().endsWith("}")
                        && !isOneSymbol(found.group(), dialect)
                        && isOneSymbol(found.group(), dialect.with(Flag.UNICODE)))
                .findFirst()
                .ifPresent(found -> lint.reportFlag("", new Span(found.start(), found.end()), Flag.UNICODE));
    }

    private static boolean isOneSymbol(String escape, Dialect dialect) {
        return SyntaxTree.ifValid(escape, dialect)
                .flatMap(tree -> tree.root().oneOf())
                .isPresent();
    }
}
