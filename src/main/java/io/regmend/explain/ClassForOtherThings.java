package io.regmend.explain;

import io.regmend.syntax.Node;
import io.regmend.syntax.Ranges;
import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import java.util.stream.IntStream;

/** Square brackets round a range of numbers, a choice of words or a POSIX name: {@code [1-31]}, {@code [cat|dog]}. */
final class ClassForOtherThings implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        String typed = node.span().of(lint.tree().source());
        if (!(node instanceof Node.SymbolClass some) || some.form() != Node.SymbolClass.Form.BRACKETS) {
            return;
        }
        String inner = typed.substring(1, typed.length() - 1);
        // A list of digits such as [1-57] goes up and names none twice, which a range of numbers seldom does.
        Ranges.numbersMeant(inner)
                .filter(meant -> !isAscending(inner.replace("-", "")))
                .ifPresent(meant -> lint.report("number-range", node.span(), meant, new TextEdit(node.span(), meant)));
        Ranges.choiceMeant(inner)
                .ifPresent(
                        meant -> lint.report("choice-in-class", node.span(), meant, new TextEdit(node.span(), meant)));
        if (inner.matches("\\p{Alnum}(-\\p{Alnum})?(\\|\\p{Alnum}(-\\p{Alnum})?)+")) {
            String meant = typed.replace("|", "");
            lint.report("choice-in-class.symbols", node.span(), meant, new TextEdit(node.span(), meant));
        }
        int name = typed.indexOf("[:");
        int end = typed.indexOf(":]", name + 2);
        if (name >= 0 && end > 0) {
            Ranges.posix(typed.substring(name + 2, end)).ifPresent(members -> {
                Span span = new Span(node.span().start() + name, node.span().start() + end + 2);
                lint.report(
                        "posix-class", span, members, new TextEdit(span, name == 0 ? "[" + members + "]" : members));
            });
        }
    }

    private static boolean isAscending(String digits) {
        return IntStream.range(1, digits.length()).allMatch(i -> digits.charAt(i - 1) < digits.charAt(i));
    }
}
