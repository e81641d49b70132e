package io.regmend.derive;

import io.regmend.term.Term;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A partial derivative: what is left to match, as a linked list of subterms of the pattern (Proposition 4).
 *
 * <p>After {@code (ab)*c} has read a, the list holds {@code b}, then {@code (ab)*}, then {@code c}. A list can also
 * hold marks, such as "group 1 ends here". The {@link Stage} of a cell says whether it is a mark.
 *
 * <p>Lists share their tails, and a {@link DerivativeTable} interns them. So within one table, equal lists are the same
 * object.
 */
public final class Derivative {
    /** Stands for the end position of an atomic group that cannot end anywhere. */
    public static final int NOWHERE = Integer.MAX_VALUE;

    final Term head;
    final Stage stage;
    final Derivative tail;

    /** Whether the list holds a {@link Stage.RoundEnd}, which means that some round has read no symbol yet. */
    final boolean inEmptyRound;

    /** The earliest position at which an atomic group in the list must end. */
    final int deadline;

    /** A bit for each group that a backreference in the list reads. */
    final long reads;

    final int generation;
    private final int hash;

    // The table and the agenda keep their notes on this list here, which saves a look-up in a map.
    Derivative @Nullable [] unfolded;

    @Nullable
    Derivative afterSymbol;

    long visitedIn;
    long reachedIn;

    /** The empty list, which is its own tail. */
    Derivative(int generation) {
        this.head = new Term.Sequence(List.of());
        this.stage = new Stage.Pending(0);
        this.tail = this;
        this.inEmptyRound = false;
        this.deadline = NOWHERE;
        this.reads = 0;
        this.generation = generation;
        this.hash = 0;
    }

    Derivative(Term head, Stage stage, Derivative tail, long headReads) {
        this.head = head;
        this.stage = stage;
        this.tail = tail;
        this.inEmptyRound = stage instanceof Stage.RoundEnd || tail.inEmptyRound;
        this.deadline = stage instanceof Stage.AtomicEnd end && end.position() >= 0
                ? Math.min(end.position(), tail.deadline)
                : tail.deadline;
        this.reads = headReads | tail.reads;
        this.generation = tail.generation;
        this.hash = (tail.hash * 31 + System.identityHashCode(head)) * 0x9E3779B1 + stage.hashCode();
    }

    /** Whether nothing is left: the paper's ε. */
    @SuppressWarnings("ReferenceEquality")
    public boolean isEnd() {
        return tail == this;
    }

    /** Whether a backreference or a conditional lies ahead, so that θ matters. */
    public boolean readsGroups() {
        return reads != 0;
    }

    /** Whether the path is inside an atomic group that must end at a known position of the text. */
    public boolean hasDeadline() {
        return deadline != NOWHERE;
    }

    /** The subterms still to be matched, each repetition with the counts that it has left. */
    public Stream<Term> subterms() {
        return Stream.iterate(this, list -> !list.isEnd(), list -> list.tail)
                .filter(list -> !list.stage.isMark() || list.stage instanceof Stage.RoundEnd)
                .map(list -> list.head instanceof Term.Repeat repeat
                        ? new Term.Repeat(
                                repeat.body(), repeat.quantifier().after(list.roundsDone()), repeat.emptyRound())
                        : list.head);
    }

    /** If the head is a repetition, how many rounds it has done. Otherwise 0. */
    int roundsDone() {
        return stage instanceof Stage.Pending whole
                ? whole.roundsDone()
                : stage instanceof Stage.RoundEnd round ? round.roundsDone() : 0;
    }

    /** If the head is a backreference, how many characters it has matched so far. Otherwise 0. */
    int charactersMatched() {
        return stage instanceof Stage.InBackreference reference ? reference.charactersMatched() : 0;
    }

    /** Compares only the first cell. That is enough, because equal tails are the same object. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Derivative list && head == list.head && stage.equals(list.stage) && tail == list.tail;
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
