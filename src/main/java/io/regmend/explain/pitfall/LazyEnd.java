package io.regmend.explain.pitfall;

import io.regmend.match.Mode;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;

/** A lazy repetition at the end of a search takes as little as it can. In "id=42", {@code id=.*?} finds only "id=". */
final class LazyEnd implements Pitfall {
    @Override
    public void inspect(Node node, Lint lint) {
        if (lint.mode() == Mode.SEARCH
                && node instanceof Node.Repeat repeat
                && repeat.quantifier().greed() == Quantifier.Greed.LAZY
                && repeat.quantifier().min() < repeat.quantifier().max()
                && lint.isLast(node)) {
            lint.report(
                    "lazy-end",
                    node.span(),
                    "",
                    lint.outline().requantify(repeat, repeat.quantifier().withGreed(Quantifier.Greed.GREEDY)));
        }
    }
}
