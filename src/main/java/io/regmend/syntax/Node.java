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

    /** Whether it has no choice and no range of counts outside its lookarounds, and so one way to match. */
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

    /** Any line break, the pair CR LF included. */
    record LineBreak(Span span) implements Node {}

    /** Where several {@code groups} share a name, it reads the first of them that has captured. */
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
            /** Plain, but each alternative numbers its groups from the same start. */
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

            /** Of a lookaround. */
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
     * Takes its first child if a test holds, and else its second, or nothing where there is no second.
     *
     * @param opener the opening bracket with the condition, such as {@code (?(1)}
     */
    record Conditional(Span span, Span opener, Test test, List<Integer> groups, List<Node> children) implements Node {
        /** What it asks. */
        public enum Test {
            /** Whether one of the groups has captured. */
            CAPTURED,
            /** The same, but a group that has opened again past its end counts as unset. */
            STILL_CAPTURED,
            /** Whether the latest call that is under way is to one of the groups; with none, whether any call is. */
            IN_CALL,
            /** Whether the lookaround holds with which the first child starts. */
            LOOKAROUND,
            /** Nothing: the child only defines groups for calls. */
            NEVER;

            public boolean readsCaptures() {
                return this == CAPTURED || this == STILL_CAPTURED;
            }
        }

        /** 0 if it names none. */
        public int group() {
            return groups.isEmpty() ? 0 : groups.get(0);
        }
    }
}
