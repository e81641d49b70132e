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
 * A labelled expression. Terms are compared by identity: two terms are the same when they are the same place in the
 * pattern.
 */
public sealed interface Term {
    default List<Term> children() {
        return List.of();
    }

    /** A term that a mismatch can be traced back to. */
    sealed interface Labelled extends Term {
        Label label();
    }

    /** A condition on a position, which reads no symbol. */
    sealed interface Guard extends Labelled {}

    record Epsilon(Label label) implements Labelled {}

    /** A literal or a class: to the derivative, a class is a symbol. */
    record Symbol(Label label, SymbolSet symbols) implements Labelled {}

    /** Where the group holds nothing it fails, unless {@code unsetIsEmpty}. */
    record Backreference(Label label, List<Integer> groups, CaseFolding folding, boolean unsetIsEmpty)
            implements Labelled {
        public int group() {
            return groups.get(0);
        }
    }

    /** It has no children, so that a term stays finite: {@link Expression#bodyOf} gives what it calls. */
    record Call(Label label, int group) implements Labelled {}

    /** The first of its two children if the test holds, and else the second. */
    record Conditional(Label label, Node.Conditional.Test test, List<Integer> groups, List<Term> children)
            implements Labelled {}

    /** A choice between CR LF and one line break, all under one label. */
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
     * @param setsAllGroups whether each of them takes part in every match of the body
     * @param entangled whether it holds a backreference, or a group that one reads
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
     * A repetition. Only one of a single symbol is possessive; any other is an {@link Atomic} round a greedy one.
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
     * @param reportsEarlyRound true for a group with a simple body that is repeated greedily inside another repetition,
     *     as in {@code (?:(a)*b)+}. Java reports the capture of the first time that its loop went past the minimum,
     *     though a backreference reads the latest.
     */
    record Capture(int group, Term body, boolean reportsEarlyRound) implements Term {
        @Override
        public List<Term> children() {
            return List.of(body);
        }
    }

    /**
     * Ends only where the first match of its body ends.
     *
     * @param first the first label inside it, which takes the blame for it
     * @param entangled whether it holds a backreference, or a group that one reads
     */
    record Atomic(Label first, Term body, boolean entangled) implements Term {
        @Override
        public List<Term> children() {
            return List.of(body);
        }
    }
}
