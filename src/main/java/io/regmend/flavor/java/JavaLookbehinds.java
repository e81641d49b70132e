package io.regmend.flavor.java;

import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import io.regmend.syntax.Quantifier;
import java.util.List;

/** Which bodies Java allows in a lookbehind. */
final class JavaLookbehinds {
    private JavaLookbehinds() {}

    /** Rejects a lookbehind for which Java finds no maximum length. The error points at the part that causes it. */
    static void requireBoundedLength(Node body) {
        new Length().add(body);
    }

    /**
     * Adds up lengths exactly as Java does. The sum has 32 bits and starts again after each choice. An overflow is
     * noticed only at a counted repetition. That is why {@code (?<=a*)} is legal and {@code (?<=b(?:aa)*)} is not.
     */
    private static final class Length {
        private int upToLastChoice;
        private int sinceLastChoice;

        static int of(Node node) {
            Length length = new Length();
            length.add(node);
            return length.upToLastChoice + length.sinceLastChoice;
        }

        void add(Node node) {
            if (node instanceof Node.Backreference) {
                throw PatternException.syntax(node.span(), "lookbehind.reference");
            } else if (node instanceof Node.Choice) {
                addChoice(node.children());
            } else if (node instanceof Node.Repeat repeat) {
                addRepeat(repeat);
            } else if (node instanceof Node.LineBreak) {
                sinceLastChoice += 2;
            } else if (isOneSymbol(node)) {
                sinceLastChoice++;
            } else if (node instanceof Node.Group group && group.kind() == Node.Group.Kind.ATOMIC) {
                addWhole(group.body());
            } else if (!(node instanceof Node.Group group && group.kind().isLookaround())) {
                node.children().forEach(this::add);
            }
        }

        /**
         * Adds a part that Java matches on its own, such as an atomic group. A choice inside it does not restart the
         * sum.
         */
        private void addWhole(Node node) {
            int outside = upToLastChoice;
            add(node);
            sinceLastChoice += upToLastChoice - outside;
            upToLastChoice = outside;
        }

        private void addChoice(List<Node> alternatives) {
            int longest = -1;
            for (Node alternative : alternatives) {
                longest = Math.max(longest, of(alternative));
            }
            upToLastChoice += sinceLastChoice + longest;
            sinceLastChoice = 0;
        }

        private void addRepeat(Node.Repeat repeat) {
            Quantifier quantifier = repeat.quantifier();
            if (quantifier.isOptional() && JavaRounds.backtracksIntoRounds(repeat)) {
                addChoice(List.of(repeat.body(), new Node.Empty(repeat.span())));
            } else if (quantifier.isOptional()) {
                addWhole(repeat.body());
            } else if (isOneSymbol(repeat.body())
                    && quantifier.isUnbounded()
                    && quantifier.greed() == Quantifier.Greed.GREEDY) {
                sinceLastChoice += quantifier.max();
            } else {
                int before = sinceLastChoice;
                sinceLastChoice += of(repeat.body()) * quantifier.max();
                if (sinceLastChoice < before || JavaRounds.backtracksIntoRounds(repeat)) {
                    throw PatternException.syntax(repeat.span(), "lookbehind.unbounded");
                }
            }
        }

        private static boolean isOneSymbol(Node node) {
            return node instanceof Node.Literal || node instanceof Node.SymbolClass;
        }
    }
}
