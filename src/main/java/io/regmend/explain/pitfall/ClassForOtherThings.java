package io.regmend.explain.pitfall;

import io.regmend.repair.misread.ClassSlips;
import io.regmend.repair.misread.Slip;
import io.regmend.syntax.Node;
import io.regmend.syntax.SyntaxTree;
import io.regmend.syntax.TextEdit;
import java.util.stream.IntStream;

/**
 * Square brackets that are used for something other than a set of symbols: a range of numbers ({@code [1-31]}), a
 * choice of words ({@code [cat|dog]}) or a POSIX name ({@code [:digit:]}).
 */
final class ClassForOtherThings implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        String typed = node.span().of(lint.tree().source());
        if (!(node instanceof Node.SymbolClass some) || some.form() != Node.SymbolClass.Form.BRACKETS) {
            return;
        }
        String inner = typed.substring(1, typed.length() - 1);
        for (Slip slip : ClassSlips.in(lint.tree().source(), node.span())) {
            if (slip.kind() == Slip.Kind.CHOICE_IN_CLASS) {
                lint.report("choice-in-class", slip.span(), slip.meant(), slip.edit());
            } else if (slip.kind() == Slip.Kind.POSIX_CLASS) {
                if (some.members().stream().anyMatch(member -> member.span().equals(slip.span()))
                        && knowsPosixNames(lint)) {
                    continue;
                }
                String members = slip.span().start() == node.span().start()
                        ? slip.meant().substring(1, slip.meant().length() - 1)
                        : slip.meant();
                lint.report("posix-class", slip.span(), members, slip.edit());
            } else if (!isAscending(inner.replace("-", ""))) {
                // [1-57] is probably a list of digits, as they go up and none comes twice. In [1-31] they do not.
                lint.report("number-range", slip.span(), slip.meant(), slip.edit());
            }
        }
        if (inner.matches("\\p{Alnum}(-\\p{Alnum})?(\\|\\p{Alnum}(-\\p{Alnum})?)+")) {
            String meant = typed.replace("|", "");
            lint.report("choice-in-class.symbols", node.span(), meant, new TextEdit(node.span(), meant));
        }
    }

    /** Whether the flavor reads {@code [[:digit:]]} as the digits, and not as the letters of "digit". */
    private static boolean knowsPosixNames(Lint lint) {
        return SyntaxTree.ifValid("[[:digit:]]", lint.tree().dialect())
                .flatMap(tree -> tree.root().oneOf())
                .filter(symbols -> symbols.contains('0'))
                .isPresent();
    }

    private static boolean isAscending(String digits) {
        return IntStream.range(1, digits.length()).allMatch(i -> digits.charAt(i - 1) < digits.charAt(i));
    }
}
