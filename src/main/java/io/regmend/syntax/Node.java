package io.regmend.syntax;

import io.regmend.symbols.CaseFolding;
import io.regmend.symbols.SymbolSet;
import java.util.List;
import java.util.Optional;

/** A node of the syntax tree: a piece of the pattern as it was typed. */
public sealed interface Node {
    Span span();

    default List<Node> children() {
        return List.of();
    }

    /**
     * Whether the node has no choice and no range of counts, and so only one way to match. {@code ab{2}} is simple, and
     * {@code ab{1,2}} is not. What stands inside a lookaround does not count.
     */
    default boolean isSimple() {
        if (this instanceof Group group && group.kind().isLookaround()) {
            return true;
        }
        boolean simple = !(this instanceof Choice)
                && !(this instanceof Repeat repeat
                        && repeat.quantifier().min() != repeat.quantifier().max());
        for (Node child : children()) {
            simple = simple && child.isSimple();
        }
        return simple;
    }

    /** The symbols that it takes, if it is a literal or a class. */
    default Optional<SymbolSet> oneOf() {
        if (this instanceof Literal literal) {
            return Optional.of(literal.folding().variants(literal.symbol()));
        }
        return this instanceof SymbolClass set ? Optional.of(set.symbols()) : Optional.empty();
    }

    /** One symbol, plain or escaped. */
    record Literal(Span span, int symbol, CaseFolding folding) implements Node {}

    /**
     * One symbol out of a set.
     *
     * @param members what stands between the brackets, in order; empty for the other forms
     */
    record SymbolClass(Span span, Form form, SymbolSet symbols, List<Member> members) implements Node {
        /** How the class was written. */
        public enum Form {
            /** The dot, or Σ. */
            ANY,
            /** An escape such as {@code \d}, or ∅. */
            NAMED,
            BRACKETS,
            NEGATED_BRACKETS
        }

        /** A symbol, range, named class or inner class between brackets. */
        public record Member(Span span, SymbolSet symbols) {}
    }

    /** The empty word. Its span is empty where nothing was typed, as in {@code a|}. */
    record Empty(Span span) implements Node {}

    record Anchor(Span span, AnchorRule rule) implements Node {
        public AnchorKind kind() {
            return rule.kind();
        }
    }

    /** {@code \R}: any line break, including the pair CR LF. */
    record LineBreak(Span span) implements Node {}

    /** A backreference. If several {@code groups} share its name, it reads the first of them that has captured. */
    record Backreference(Span span, List<Integer> groups, CaseFolding folding) implements Node {
        public int group() {
            return groups.get(0);
        }
    }

    /** Matches the pattern of a group anew, as {@code (?1)} does. Group 0 is the whole pattern. */
    record Call(Span span, int group) implements Node {}

    /** Inline flags such as {@code (?i)}. The nodes that they reach already show their effect. */
    record FlagSwitch(Span span) implements Node {}

    /** Two or more parts in a row. */
    record Sequence(Span span, List<Node> children) implements Node {}

    /** Two or more alternatives, in the order of their priority. */
    record Choice(Span span, List<Node> children) implements Node {}

    record Repeat(Span span, Node body, Quantifier quantifier, Span quantifierSpan) implements Node {
        @Override
        public List<Node> children() {
            return List.of(body);
        }
    }

    /**
     * Anything in round brackets.
     *
     * @param opener the opening bracket with what belongs to it, such as {@code (?:}
     * @param number of a capturing group, else 0
     */
    record Group(Span span, Span opener, Kind kind, int number, Node body) implements Node {
        /** What the brackets do besides grouping. */
        public enum Kind {
            PLAIN,
            /** {@code (?|…)}: plain brackets in which each alternative numbers its groups from the same start. */
            BRANCH_RESET,
            CAPTURING,
            ATOMIC,
            AHEAD,
            NOT_AHEAD,
            BEHIND,
            NOT_BEHIND;

            public boolean isLookaround() {
                return this == AHEAD || this == NOT_AHEAD || isLookbehind();
            }

            public boolean isLookbehind() {
                return this == BEHIND || this == NOT_BEHIND;
            }

            /** For a lookaround, the one with the opposite test: {@code (?!} for {@code (?=}. */
            public Kind opposite() {
                return isLookbehind() ? (isNegative() ? BEHIND : NOT_BEHIND) : isNegative() ? AHEAD : NOT_AHEAD;
            }

            public boolean isNegative() {
                return this == NOT_AHEAD || this == NOT_BEHIND;
            }
        }

        @Override
        public List<Node> children() {
            return List.of(body);
        }
    }

    /**
     * A conditional such as {@code (?(1)a|b)}. It matches its first child if a test holds. Otherwise it matches its
     * second child, or the empty word if there is no second.
     *
     * @param opener the opening bracket with the condition, such as {@code (?(1)}
     */
    record Conditional(Span span, Span opener, Test test, List<Integer> groups, List<Node> children) implements Node {
        /** What it asks. */
        public enum Test {
            /** Whether one of the groups has captured. */
            CAPTURED,
            /**
             * As {@link #CAPTURED}, but a group counts as unset once it has opened again after the end of its capture.
             */
            STILL_CAPTURED,
            /**
             * Whether the innermost running call is to one of the groups. With no groups, whether any call is running.
             */
            IN_CALL,
            /** Whether a lookaround holds. The lookaround stands at the start of the first child. */
            LOOKAROUND,
            /** The test of {@code (?(DEFINE)…)}, which never holds. The child only defines groups for calls. */
            NEVER;

            public boolean readsCaptures() {
                return this == CAPTURED || this == STILL_CAPTURED;
            }
        }

        /** The first group that the test names, or 0 if it names none. */
        public int group() {
            return groups.isEmpty() ? 0 : groups.get(0);
        }
    }
}
