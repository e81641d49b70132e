package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import java.util.List;
import java.util.function.Consumer;

/** A possessive or atomic part keeps what the rest needs: {@code \w++\d} becomes {@code \w+\d}. */
final class GiveBack implements Edit {
    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        for (Node node : blame.tooNarrow() ? outline.nodes() : List.<Node>of()) {
            outline.loosened(node)
                    .ifPresent(edit -> offer.accept(new Change(
                            edit, Weights.COMMON - Weights.PER_SYMBOL, Phrases.say("giveBack", outline.text(node)))));
        }
    }
}
