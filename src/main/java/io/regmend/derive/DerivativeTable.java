package io.regmend.derive;

import io.regmend.syntax.EmptyRound;
import io.regmend.syntax.Quantifier;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Derivative} lists of one term, and interns them: equal lists become the same object.
 *
 * <p>The table must not grow without bound, and {@code a{1000000}} makes a new list at every step. So a full table is
 * emptied, which starts a new <em>generation</em>. A list that is still in use is copied into the new generation when
 * it is next needed.
 */
final class DerivativeTable {
    private final Term root;
    private final int capacity;
    private final boolean hasBackreferences;
    private final Expression expression;
    private final Map<Integer, Term> bodies = new HashMap<>();
    private final IdentityHashMap<Term, Long> reads = new IdentityHashMap<>();
    private Map<Derivative, Derivative> interned = new HashMap<>();
    private Derivative end = new Derivative(0);
    private @Nullable Derivative start;

    DerivativeTable(Expression expression, Term root, int capacity) {
        this.root = root;
        this.expression = expression;
        this.capacity = capacity + 4 * expression.size();
        this.hasBackreferences = expression.hasBackreferences();
    }

    /** The whole term as a list. */
    Derivative start() {
        if (start == null) {
            start = concat(root, end);
        }
        return start;
    }

    /** The paper's ⊙: puts a term in front of a list. A sequence is split into its parts, so no head is a sequence. */
    Derivative concat(Term term, Derivative tail) {
        if (!(term instanceof Term.Sequence sequence)) {
            return cell(term, new Stage.Pending(0), tail);
        }
        Derivative list = tail;
        for (int i = sequence.children().size() - 1; i >= 0; i--) {
            list = concat(sequence.children().get(i), list);
        }
        return list;
    }

    Derivative cell(Term head, Stage stage, Derivative tail) {
        boolean behind = stage instanceof Stage.GroupEnd || stage instanceof Stage.AtomicEnd;
        long headReads = hasBackreferences && !behind ? reads(head) : 0;
        Derivative list = new Derivative(head, stage, tail, headReads);
        Derivative known = interned.putIfAbsent(list, list);
        return known == null ? list : known;
    }

    /**
     * Opens up the head of a list, and gives one new list for each of its children. So {@code (?:a|b)c} unfolds to
     * {@code ac} and {@code bc}. A group unfolds to its body, and a repetition to one more round. The result is
     * remembered.
     */
    Derivative[] unfold(Derivative list) {
        if (list.unfolded == null) {
            Derivative after = list.tail;
            if (list.head instanceof Term.Capture) {
                after = cell(list.head, new Stage.GroupEnd(), after);
            } else if (list.head instanceof Term.Repeat repeat) {
                after = afterRound(repeat, list.roundsDone(), after);
            }
            List<Term> children = list.head.children();
            Derivative[] unfolded = new Derivative[children.size()];
            for (int i = 0; i < unfolded.length; i++) {
                unfolded[i] = concat(children.get(i), after);
            }
            list.unfolded = unfolded;
        }
        return list.unfolded;
    }

    /** The list for a call: the body of the called group, then a mark where the call returns, then the tail. */
    Derivative called(Term.Call call, Derivative tail) {
        return concat(bodies.computeIfAbsent(call.group(), expression::bodyOf), cell(call, new Stage.CallEnd(), tail));
    }

    /**
     * The list once a symbol has been read. No round is empty any more, so each {@link Stage.RoundEnd} mark turns back
     * into the rounds that its repetition has left.
     */
    Derivative afterSymbol(Derivative list) {
        if (!list.inEmptyRound) {
            return list;
        }
        if (list.afterSymbol == null) {
            list.afterSymbol = rebuild(
                    list,
                    cell -> cell.inEmptyRound,
                    (cell, tail) -> cell.stage instanceof Stage.RoundEnd && cell.head instanceof Term.Repeat repeat
                            ? roundsLeft(repeat, cell.roundsDone(), tail)
                            : copy(cell, tail));
        }
        return list.afterSymbol;
    }

    /**
     * Brings a list up to date for a step at this position. A list of an older generation is copied into this one.
     *
     * <p>A path that has read past the end of its atomic group can never leave the group. Its end is set to
     * {@link Derivative#NOWHERE}, so that such paths become equal and merge.
     */
    Derivative current(Derivative list, int position) {
        Derivative own = list.generation == end.generation ? list : rebuild(list, cell -> true, this::copy);
        if (own.deadline >= position) {
            return own;
        }
        return rebuild(
                own,
                cell -> cell.deadline < position,
                (cell, tail) -> cell.stage instanceof Stage.AtomicEnd mark && mark.position() < position
                        ? cell(cell.head, new Stage.AtomicEnd(Derivative.NOWHERE), tail)
                        : copy(cell, tail));
    }

    /** Starts a new generation when the table is far larger than the lists in use. */
    void trim(int listsInUse) {
        if (interned.size() > capacity + 4 * listsInUse) {
            for (Derivative list : interned.keySet()) {
                list.unfolded = null;
                list.afterSymbol = null;
            }
            interned = new HashMap<>();
            end = new Derivative(end.generation + 1);
            start = null;
        }
    }

    /**
     * What follows one more round of a repetition. A count is never written out: the list remembers the rounds done. In
     * {@code a{2,}} counting stops at 2, since all later rounds are alike.
     */
    private Derivative afterRound(Term.Repeat repeat, int done, Derivative tail) {
        Quantifier quantifier = repeat.quantifier();
        int rounds = quantifier.isUnbounded() && done >= quantifier.min() ? done : done + 1;
        if (repeat.emptyRound() == EmptyRound.UNCHECKED) {
            return roundsLeft(repeat, rounds, tail);
        }
        return cell(repeat, new Stage.RoundEnd(rounds, done < quantifier.min()), tail);
    }

    Derivative roundsLeft(Term.Repeat repeat, int done, Derivative tail) {
        return done == repeat.quantifier().max() ? tail : cell(repeat, new Stage.Pending(done), tail);
    }

    private Derivative copy(Derivative cell, Derivative tail) {
        return cell(cell.head, cell.stage, tail);
    }

    /**
     * Rebuilds the cells at the front of a list, up to the first that is not affected. A loop does it, because a list
     * can be too long for recursion.
     */
    private Derivative rebuild(
            Derivative list, Predicate<Derivative> affected, BiFunction<Derivative, Derivative, Derivative> make) {
        Deque<Derivative> front = new ArrayDeque<>();
        Derivative rest = list;
        while (!rest.isEnd() && affected.test(rest)) {
            front.push(rest);
            rest = rest.tail;
        }
        Derivative rebuilt = rest.isEnd() ? end : rest;
        for (Derivative cell : front) {
            rebuilt = make.apply(cell, rebuilt);
        }
        return rebuilt;
    }

    /** A bit for each group that a backreference in the term reads. A call may lead to any of them. */
    long reads(Term term) {
        Long known = reads.get(term);
        if (known != null) {
            return known;
        }
        long bits = term instanceof Term.Call
                ? expression
                        .terms(Term.class)
                        .mapToLong(DerivativeTable::readsItself)
                        .reduce(Captures.bit(0), (one, other) -> one | other)
                : readsItself(term);
        for (Term child : term.children()) {
            bits |= reads(child);
        }
        reads.put(term, bits);
        return bits;
    }

    /** The bits of the groups that this term reads, without its children. Bit 0 means that it reads the call stack. */
    private static long readsItself(Term term) {
        List<Integer> groups = term instanceof Term.Backreference reference
                ? reference.groups()
                : term instanceof Term.Conditional conditional
                        ? (conditional.test().readsCaptures() ? conditional.groups() : List.of(0))
                        : List.of();
        return groups.stream().mapToLong(Captures::bit).reduce(0, (one, other) -> one | other);
    }
}
