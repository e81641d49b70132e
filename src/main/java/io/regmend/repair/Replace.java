package io.regmend.repair;

import io.regmend.syntax.Node;
import io.regmend.syntax.Outline;
import io.regmend.syntax.TextEdit;
import java.util.function.Consumer;

/** The text has other symbols than the pattern, or none: {@code gray} becomes {@code grey}, or allows both. */
final class Replace implements Edit {
    /** A longer replacement, or one for a larger part, is no slip but a rewrite round the example. */
    private static final int LONGEST = 6;

    private static final int LARGEST_PART = 12;

    @Override
    public void propose(Blame blame, Consumer<Change> offer) {
        Outline outline = blame.outline();
        for (Slip slip : blame.slips()) {
            int length = slip.found().codePointCount(0, slip.found().length());
            if (slip.isExtra()
                    || length > LONGEST
                    || slip.wanted().stream()
                            .anyMatch(label ->
                                    label.node() instanceof Node.Anchor || label.node() instanceof Node.Group)) {
                continue;
            }
            Node part = slip.wantedPart(outline);
            String old = outline.text(part);
            if (!slip.isMissing() && !isPlainText(part) && (length > 2 || old.length() > LARGEST_PART)) {
                continue;
            }
            String literal = blame.notation().literal(slip.found());
            double spelling =
                    Weights.PER_SYMBOL * (Math.max(length, slip.wanted().size()) - 1);
            double cost = Weights.TYPO + spelling + (isPlainText(part) ? 0 : 2 * Weights.REACH);
            if (slip.isMissing()) {
                Node dropped = outline.repetition(part).map(Node.class::cast).orElse(part);
                // If it passes, no good text has the symbol, and it was a slip rather than an option.
                double stray = blame.isAtEdgeOfSearch(slip)
                        ? -Weights.REACH
                        : dropped instanceof Node.Literal ? Weights.PER_SYMBOL : 0;
                offer.accept(
                        new Change(outline.erase(dropped), cost - stray, Phrases.say("remove", outline.text(dropped))));
                continue;
            }
            TextEdit edit = length == 1 ? outline.replaceOperand(part, literal) : outline.replace(part, literal);
            offer.accept(new Change(edit, cost, Phrases.say("replace", old, slip.found())));
            boolean classWillDo =
                    length == 1 && part.children().isEmpty() && blame.notation().hasClassesAndCounts();
            offer.accept(new Change(
                    outline.addAlternative(part, literal),
                    Weights.ADDITION + spelling + (classWillDo ? Weights.REACH : 0),
                    Phrases.say("allow", slip.found(), old)));
        }
    }

    static boolean isPlainText(Node node) {
        return node instanceof Node.Literal
                || (node instanceof Node.Sequence && node.children().stream().allMatch(Node.Literal.class::isInstance));
    }
}
