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
 * Makes and interns the lists of one term. It is bounded: a count such as {@code a{1000000}} makes a new list at each
 * step, so a full table starts a new generation, into which the lists still in use are copied.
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

    /** The smart concatenation ⊙. It flattens sequences, so that a head is never one. */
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
     * The head's children, each in front of what follows it: the alternatives of a choice, the body of a group, or one
     * more round of a repetition.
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

    /** The body of a called group, in front of the mark at which the call returns. */
    Derivative called(Term.Call call, Derivative tail) {
        return concat(bodies.computeIfAbsent(call.group(), expression::bodyOf), cell(call, new Stage.CallEnd(), tail));
    }

    /** The list once a symbol has been read: no round in it is empty any more. */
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
     * The list as this generation has it at a position. An atomic group that has run past its end can no longer end;
     * forgetting where it should have lets such paths merge.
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

    /** Counts stay counts: the list remembers the rounds done, as far as they still matter. */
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

    /** Makes the front of a list anew, as far as it is affected, and without recursing on its length. */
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

    /** Bit 0 stands for the calls that are under way. */
    private static long readsItself(Term term) {
        List<Integer> groups = term instanceof Term.Backreference reference
                ? reference.groups()
                : term instanceof Term.Conditional conditional
                        ? (conditional.test().readsCaptures() ? conditional.groups() : List.of(0))
                        : List.of();
        return groups.stream().mapToLong(Captures::bit).reduce(0, (one, other) -> one | other);
    }
}
