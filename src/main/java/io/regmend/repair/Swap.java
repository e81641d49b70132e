package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.TextEdit;
import java.util.function.Consumer;

/** Two neighbours were typed the wrong way round: {@code recieve} becomes {@code receive}. */
final class Swap implements Edit {
    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        blame.slips().stream()
                .flatMap(slip -> slip.wanted().stream())
                .distinct()
                .flatMap(label -> outline.enclosing(label.node()).stream())
                .forEach(node -> outline.parent(node)
                        .filter(Node.Sequence.class::isInstance)
                        .ifPresent(sequence -> {
                            int index = outline.index(node);
                            for (int left = Math.max(0, index - 1);
                                    left <= Math.min(index, sequence.children().size() - 2);
                                    left++) {
                                swap(
                                        sequence.children().get(left),
                                        sequence.children().get(left + 1),
                                        outline,
                                        offer);
                            }
                        }));
    }

    private static void swap(Node left, Node right, Outline outline, Consumer<Change> offer) {
        String one = outline.text(left);
        String other = outline.text(right);
        if (!one.equals(other) && !(one + other).contains("(")) {
            offer.accept(new Change(
                    new TextEdit(left.span().through(right.span()), other + one),
                    Weights.TYPO,
                    Phrases.say("swap", one, other)));
        }
    }
}
