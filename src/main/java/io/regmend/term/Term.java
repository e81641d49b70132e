package io.regmend.term;

import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.AnchorKind;
import io.regmend.syntax.AnchorRule;
import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Node;
import io.regmend.syntax.Quantifier;
import java.util.List;

/**
 * A labelled expression: the tree that the derivative works on.
 *
 * <p>Terms are compared by identity, because each one is a place in the pattern. The two a's of {@code aa} are
 * different terms.
 */
public sealed interface Term {
    default List<Term> children() {
        return List.of();
    }

    /** A term that a mismatch can be traced back to. */
    sealed interface Labelled extends Term {
        Label label();
    }

    /** An anchor or a lookaround: a condition on a position, which reads no symbol. */
    sealed interface Guard extends Labelled {}

    record Epsilon(Label label) implements Labelled {}

    /** A literal or a class: to the derivative, a class is a symbol. */
    record Symbol(Label label, SymbolSet symbols) implements Labelled {}

    /**
     * A backreference such as {@code \1}. If its group holds nothing it fails, unless {@code unsetIsEmpty} lets it
     * match ε.
     */
    record Backreference(Label label, List<Integer> groups, CaseFolding folding, boolean unsetIsEmpty)
            implements Labelled {
        public int group() {
            return groups.get(0);
        }
    }

    /**
     * A call such as {@code (?1)}. The called group is not its child, or a recursive pattern would be an infinite tree.
     * {@link Expression#bodyOf} finds the group.
     */
    record Call(Label label, int group) implements Labelled {}

    /** A conditional such as {@code (?(1)a|b)}. It matches its first child if the test holds, and else its second. */
    record Conditional(Label label, Node.Conditional.Test test, List<Integer> groups, List<Term> children)
            implements Labelled {}

    /** {@code \R}: a choice between CR LF and a single line break, all under one label. */
    record LineBreak(Label label, Term choice) implements Labelled {
        @Override
        public List<Term> children() {
            return List.of(choice);
        }
    }

    record Anchor(Label label, AnchorRule rule) implements Guard {
        public AnchorKind kind() {
            return rule.kind();
        }
    }

    /**
     * A lookahead or lookbehind.
     *
     * @param groups the capturing groups inside it
     * @param setsAllGroups whether each of those groups takes part in every match of the body
     * @param entangled whether it holds a backreference or a group that one reads, so that it must be run with θ
     */
    record Look(
            Label label,
            Node.Group.Kind kind,
            Term body,
            List<Integer> groups,
            boolean setsAllGroups,
            boolean entangled)
            implements Guard {
        @Override
        public List<Term> children() {
            return List.of(body);
        }
    }

    /** Parts in a row. With none, it is the empty word that has no label. */
    record Sequence(List<Term> children) implements Term {}

    record Choice(List<Term> children) implements Term {}

    /**
     * A repetition. It is possessive only if its body is one symbol, as in {@code a*+}. Any other possessive repetition
     * becomes an {@link Atomic} around a greedy one.
     *
     * @param cleared the groups that lose their captures when a round starts, in ascending order
     */
    record Repeat(Term body, Quantifier quantifier, EmptyRound emptyRound, List<Integer> cleared) implements Term {
        public Repeat(Term body, Quantifier quantifier, EmptyRound emptyRound) {
            this(body, quantifier, emptyRound, List.of());
        }

        @Override
        public List<Term> children() {
            return List.of(body);
        }
    }

    /**
     * A capturing group.
     *
     * @param reportsEarlyRound marks a quirk of Java. After {@code (?:(a)*b)+} has matched "abab", Java reports the
     *     first a as group 1. It keeps the capture from the first time that the group's loop went past its minimum,
     *     though a backreference reads the latest capture. This happens to a group with a simple body that is repeated
     *     greedily inside another repetition.
     */
    record Capture(int group, Term body, boolean reportsEarlyRound) implements Term {
        @Override
        public List<Term> children() {
            return List.of(body);
        }
    }

    /**
     * An atomic group. It may end only where the first match of its body ends, so {@code (?>a|ab)c} fails on "abc".
     *
     * @param first the first label inside it, where a fault of the group is reported
     * @param entangled whether it holds a backreference or a group that one reads, so that it must be run with θ
     */
    record Atomic(Label first, Term body, boolean entangled) implements Term {
        @Override
        public List<Term> children() {
            return List.of(body);
        }
    }
}
