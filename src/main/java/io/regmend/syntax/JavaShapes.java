package io.regmend.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The judgements that Java makes on the shape of a subpattern, and that change what it accepts or reports. */
public final class JavaShapes {
    private JavaShapes() {}

    /**
     * Whether a subpattern has no choice and no range of counts outside its lookarounds. Java repeats such a body by a
     * simpler loop than any other, with another rule for an empty round.
     */
    public static boolean isSimple(Node node) {
        if (node instanceof Node.Group group && group.kind().isLookaround()) {
            return true;
        }
        if (node instanceof Node.Repeat repeat
                && repeat.quantifier().min() != repeat.quantifier().max()) {
            return false;
        }
        boolean simple = !(node instanceof Node.Choice);
        for (Node child : node.children()) {
            simple = simple && isSimple(child);
        }
        return simple;
    }

    /** Whether Java goes back into earlier rounds of this repetition to try them another way. */
    public static boolean backtracksIntoRounds(Node.Repeat repeat) {
        return repeat.body() instanceof Node.Group group
                && (group.kind() == Node.Group.Kind.PLAIN || group.kind() == Node.Group.Kind.CAPTURING)
                && repeat.quantifier().greed() != Quantifier.Greed.POSSESSIVE
                && (repeat.quantifier().isOptional() || !isSimple(group));
    }

    /** The groups with a simple body that repeat greedily inside another repetition, and in nothing atomic. */
    public static Set<Integer> groupsThatReportAnEarlyRound(Node root) {
        Set<Integer> groups = new HashSet<>();
        findEarlyReporters(root, false, groups);
        return groups;
    }

    private static void findEarlyReporters(Node node, boolean repeated, Set<Integer> groups) {
        if (node instanceof Node.Repeat repeat) {
            Quantifier quantifier = repeat.quantifier();
            if (backtracksIntoRounds(repeat)) {
                findEarlyReporters(repeat.body(), repeated || quantifier.max() > 1, groups);
            } else if (repeated
                    && quantifier.greed() == Quantifier.Greed.GREEDY
                    && repeat.body() instanceof Node.Group group
                    && group.number() > 0) {
                groups.add(group.number());
            }
        } else if (!(node instanceof Node.Group group
                && (group.kind().isLookaround() || group.kind() == Node.Group.Kind.ATOMIC))) {
            for (Node child : node.children()) {
                findEarlyReporters(child, repeated, groups);
            }
        }
    }

    /** Rejects the body of a lookbehind for which Java finds no longest match, and points at the reason. */
    static void requireBoundedLength(Node body) {
        new Length().add(body);
    }

    /**
     * Adds up lengths as Java does: in 32 bits, afresh after each choice, and noticing an overflow only at a counted
     * repetition. That is why {@code (?<=a*)} is legal and {@code (?<=b(?:aa)*)} is not.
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

        /** Adds a part that Java matches on its own: a choice inside it starts no fresh sum for what follows. */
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
            if (quantifier.isOptional() && backtracksIntoRounds(repeat)) {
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
                if (sinceLastChoice < before || backtracksIntoRounds(repeat)) {
                    throw PatternException.syntax(repeat.span(), "lookbehind.unbounded");
                }
            }
        }

        private static boolean isOneSymbol(Node node) {
            return node instanceof Node.Literal || node instanceof Node.SymbolClass;
        }
    }
}
