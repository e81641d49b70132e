package io.regmend.derive;

import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.List;
import java.util.Optional;

/**
 * A faulty partial derivative (Definition 10). It records a mismatch at a label, and what would have been left to match
 * after it. By the symbol x, the pattern {@code abc} has a fault at {@code a}, with {@code bc} as its rest.
 */
public final class Fault {
    /** What clashed with the text. */
    public enum Kind {
        /** The paper's (x | y̸): the label wants another symbol. */
        SYMBOL,
        /** The paper's (x | ε̸): the label is ε, or has taken its symbol and nothing follows it. */
        EPSILON,
        /** An anchor, boundary or lookaround does not hold. */
        GUARD,
        /** The text differs from what the group holds, or the group holds nothing. */
        BACKREFERENCE,
        /** The path tries to leave an atomic group at another position than where the body's first match ends. */
        ATOMIC
    }

    /** The list whose head clashed. It is the empty list if the pattern was used up before the text. */
    final Derivative at;

    private final Captures captures;
    private final Kind kind;
    private final Label label;

    public Fault(Kind kind, Label label, Derivative at, Captures captures) {
        this.kind = kind;
        this.label = label;
        this.at = at;
        this.captures = captures;
    }

    /** θ of the path that clashed. */
    public Captures captures() {
        return captures;
    }

    public Kind kind() {
        return kind;
    }

    public Label label() {
        return label;
    }

    /** The subterm that clashed. */
    public Term term() {
        return at.head;
    }

    public Derivative rest() {
        return at.tail;
    }

    /** For a backreference, where its group matched in the text. */
    public Optional<Span> referenced() {
        return at.head instanceof Term.Backreference reference
                ? captures.span(captures.firstSet(reference.groups()))
                : Optional.empty();
    }

    /** For a backreference, the characters that it had matched before the clash. */
    public int progress() {
        return at.charactersMatched();
    }

    /**
     * How many more times the symbol that clashed must come. If {@code a{3}} clashes after one a, it owes 2. A symbol
     * that is not repeated owes 1, and one whose repetition has a minimum of 0 owes none.
     */
    @SuppressWarnings("ReferenceEquality") // Terms are compared by identity: each is one place in the pattern.
    public int roundsOwed() {
        Derivative next = at.tail;
        if (!(next.head instanceof Term.Repeat repeat && repeat.body() == at.head)) {
            return 1;
        }
        return repeat.quantifier().min() == 0
                ? 0
                : Math.max(1, repeat.quantifier().min() - next.roundsDone() + 1);
    }

    /** The labels of some faults, each once, in the order of their priority. */
    public static List<Label> labels(List<Fault> faults) {
        return faults.stream().map(Fault::label).distinct().toList();
    }
}
