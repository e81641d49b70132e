package io.regmend.explain.pitfall;

import io.regmend.automata.language.Alphabet;
import io.regmend.syntax.Node;

/** A symbol that the named alphabet lacks, such as {@code 0} over {@code ab}. The DFA then leaves its texts out. */
final class OutsideAlphabet implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        String alphabet = lint.tree().dialect().alphabet();
        if (!alphabet.isEmpty() && lint.outline().parent(node).isEmpty()) {
            Alphabet.firstOutside(lint.expression())
                    .ifPresent(label -> lint.report("outside-alphabet", label.span(), alphabet));
        }
    }
}
