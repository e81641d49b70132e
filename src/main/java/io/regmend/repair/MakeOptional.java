package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Label;
import java.util.Optional;
import java.util.function.Consumer;

/** The text lacks a part: {@code colour} becomes {@code colou?r}. */
final class MakeOptional implements Edit {
    /** Brackets show that the author thought of the part as one, so it goes before any symbol inside it. */
    private static final double WHOLE_GROUP = Weights.COMMON - Weights.PER_SYMBOL / 2;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        for (Slip slip : blame.slips()) {
            if (!slip.isMissing() || isGuard(slip.wantedPart(outline))) {
                continue;
            }
            double cost = Weights.COMMON
                    + (blame.isAtEdgeOfSearch(slip) ? 2 * Weights.REACH : 0)
                    + Weights.PER_SYMBOL * Math.min(2, slip.wanted().size() - 1);
            for (Node node : outline.enclosing(slip.wantedPart(outline))) {
                // The rest of a group that is missing may have been read as something else, so any group is worth a
                // try.
                if (!(node instanceof Node.Group) && (holds(node, slip.before()) || holds(node, slip.after()))) {
                    continue;
                }
                if (!isGuard(node)
                        && !isBodyOfAnother(node, outline)
                        && !(node instanceof Node.Repeat r && r.quantifier().min() <= 1)) {
                    offer.accept(new Change(
                            outline.quantify(node, Quantifier.OPTIONAL),
                            node instanceof Node.Group ? WHOLE_GROUP : cost,
                            Phrases.say("optional", outline.text(node))));
                }
            }
        }
    }

    /** An optional guard is no guard, and is better removed. */
    private static boolean isGuard(Node node) {
        return node instanceof Node.Anchor
                || (node instanceof Node.Group group && group.kind().isLookaround());
    }

    private static boolean holds(Node node, Optional<Label> label) {
        return label.filter(l -> node.span().contains(l.span())).isPresent();
    }

    /** Such a node is better made optional through its group, or through its repetition's count. */
    private static boolean isBodyOfAnother(Node node, Outline outline) {
        return outline.parent(node)
                .filter(parent -> parent instanceof Node.Repeat
                        || (parent instanceof Node.Group g && !g.kind().isLookaround()))
                .isPresent();
    }
}
