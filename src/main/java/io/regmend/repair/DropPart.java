package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An alternative or an optional part serves only wrong texts: {@code png|gif} becomes {@code png}. */
final class DropPart implements Edit {
    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        for (Node node : blame.tooWide() ? outline.nodes() : List.<Node>of()) {
            boolean alternative =
                    outline.parent(node).filter(Node.Choice.class::isInstance).isPresent();
            boolean optional =
                    node instanceof Node.Repeat repeat && repeat.quantifier().min() == 0;
            boolean suspect = node instanceof Node.Empty || blame.bad().visits(node) || blame.isInLookaround(node);
            if ((alternative || optional) && suspect) {
                // Dropping what the author wrote is a poor way to pass, unless no good text needs it.
                double cost = Weights.TYPO + Weights.PER_SYMBOL + (blame.good().visits(node) ? Weights.REACH : 0);
                Supplier<Sentence> words = node instanceof Node.Empty
                        ? Phrases.say("alternative.drop.empty")
                        : Phrases.say(alternative ? "alternative.drop" : "remove", outline.text(node));
                offer.accept(new Change(outline.remove(node), cost, words));
            }
        }
    }
}
