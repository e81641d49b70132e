package io.regmend.flavor.java;

import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import io.regmend.syntax.Rounds;
import java.util.HashSet;
import java.util.Set;

/**
 * Java's rules for repetition. Java has one kind of loop for a {@link Node#isSimple simple} body and another for any
 * other body, and the two behave differently.
 */
record JavaRounds() implements Rounds {
    @Override
    public EmptyRound afterAnEmptyRound(Node.Repeat repeat) {
        if (repeat.quantifier().isOptional()) {
            return EmptyRound.UNCHECKED;
        }
        if (backtracksIntoRounds(repeat)) {
            return EmptyRound.LEAVES;
        }
        boolean refused = switch (repeat.quantifier().greed()) {
            case GREEDY -> repeat.body() instanceof Node.Group group && group.number() > 0;
            case LAZY -> true;
            case POSSESSIVE -> false;
        };
        return refused ? EmptyRound.REFUSED : EmptyRound.LEAVES_AFTER_MINIMUM;
    }

    @Override
    public boolean areTriedAgain(Node.Repeat repeat) {
        return backtracksIntoRounds(repeat);
    }

    /**
     * Finds the groups that have a simple body and repeat greedily inside another repetition. Groups inside a
     * lookaround or an atomic group are left out.
     */
    @Override
    public Set<Integer> groupsThatReportAnEarlyRound(Node root) {
        Set<Integer> groups = new HashSet<>();
        findEarlyReporters(root, false, groups);
        return groups;
    }

    /** Whether Java goes back into earlier rounds of this repetition to try them another way. */
    static boolean backtracksIntoRounds(Node.Repeat repeat) {
        return repeat.body() instanceof Node.Group group
                && (group.kind() == Node.Group.Kind.PLAIN || group.kind() == Node.Group.Kind.CAPTURING)
                && repeat.quantifier().greed() != Quantifier.Greed.POSSESSIVE
                && (repeat.quantifier().isOptional() || !group.isSimple());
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
}
