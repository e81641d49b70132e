package io.regmend.derive;

import io.regmend.term.Term;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A partial derivative: what is left to match, as a list of subterms of the pattern (Proposition 4). Lists share their
 * tails and are interned by a {@link DerivativeTable}, so within a table, equal lists are the same object.
 */
public final class Derivative {
    /** The count of an atomic group's mark when the group cannot end anywhere. */
    static final int NOWHERE = Integer.MAX_VALUE;

    /** Whether the head is still to be matched, or marks the place where a part of it ends. */
    enum Phase {
        /** Still to be matched. The count is a repetition's rounds so far, or a backreference's characters. */
        PENDING,
        /** The end of a group. The count is the position where an atomic one must end. */
        CLOSING,
        /** The end of a round that has read no symbol yet, and that the minimum asks for. */
        EMPTY_REQUIRED_ROUND,
        /** The same for a round past the minimum. */
        EMPTY_OPTIONAL_ROUND,
        /** The empty list. */
        END
    }

    final Term head;
    final Phase phase;
    final int count;
    final Derivative tail;

    /** Whether the list holds the mark of an empty round. */
    final boolean inEmptyRound;

    /** The earliest position at which an atomic group in the list must end. */
    final int deadline;

    /** A bit for each group that a backreference in the list reads. */
    final long reads;

    final int generation;
    private final int hash;

    // What the table and the deriver remember about this list, kept here to spare them a look-up.
    Derivative @Nullable [] unfolded;

    @Nullable
    Derivative afterSymbol;

    long visitedIn;
    long reachedIn;

    /** The empty list, which is its own tail. */
    Derivative(int generation) {
        this.head = new Term.Sequence(List.of());
        this.phase = Phase.END;
        this.count = 0;
        this.tail = this;
        this.inEmptyRound = false;
        this.deadline = NOWHERE;
        this.reads = 0;
        this.generation = generation;
        this.hash = 0;
    }

    Derivative(Term head, Phase phase, int count, Derivative tail, long headReads) {
        this.head = head;
        this.phase = phase;
        this.count = count;
        this.tail = tail;
        this.inEmptyRound = isEmptyRoundMark() || tail.inEmptyRound;
        this.deadline = isAtomicMark() && count >= 0 ? Math.min(count, tail.deadline) : tail.deadline;
        this.reads = headReads | tail.reads;
        this.generation = tail.generation;
        this.hash = ((tail.hash * 31 + System.identityHashCode(head)) * 0x9E3779B1 + count) ^ phase.hashCode();
    }

    /** Whether nothing is left: the paper's ε. */
    public boolean isEnd() {
        return phase == Phase.END;
    }

    /** The subterms still to be matched, each repetition with the counts that it has left. */
    public Stream<Term> subterms() {
        return Stream.iterate(this, list -> !list.isEnd(), list -> list.tail)
                .filter(list -> list.phase == Phase.PENDING || list.isEmptyRoundMark())
                .map(list -> list.head instanceof Term.Repeat repeat
                        ? new Term.Repeat(repeat.body(), repeat.quantifier().after(list.count), repeat.emptyRound())
                        : list.head);
    }

    boolean isEmptyRoundMark() {
        return phase == Phase.EMPTY_REQUIRED_ROUND || phase == Phase.EMPTY_OPTIONAL_ROUND;
    }

    boolean isAtomicMark() {
        return phase == Phase.CLOSING && head instanceof Term.Atomic;
    }

    /** Looks one cell deep, which is enough because the tails are interned. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Derivative list
                && head == list.head
                && phase == list.phase
                && count == list.count
                && tail == list.tail;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
