package io.regmend.repair.locate;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Deriver;
import io.regmend.derive.Fault;
import io.regmend.derive.Guards;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.Subject;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Subjects;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * Every partial derivative of a term, numbered, with the labels that lead from one to the next. It serves a search that
 * may go on past a mismatch: each move is the faulty derivative that a text with no symbol left would give. The term may
 * hold only symbols and guards, in sequences, choices and repetitions. Number 0 is the term itself.
 */
public final class Moves {

    /** A symbol or a guard, and the derivative that is left after it. */
    public record Move(Term term, int next) {}

    private final Expression expression;
    private final Subjects subjects;
    private final List<List<Move>> moves = new ArrayList<>();
    private final BitSet nullable = new BitSet();

    /**
     * {@code root} is made of the symbols and guards of the expression, and perhaps guards of the caller's own.
     *
     * @throws io.regmend.limits.LimitException if it has more derivatives than an automaton may have states
     */
    public Moves(Expression expression, Term root, Budget budget) {
        this.expression = expression;
        this.subjects = new Subjects(expression);
        Deriver deriver = new Deriver(expression, root, 10 * Limit.STATES.value());
        Place nowhere = Place.at(subjects.of("", budget), 0).with(new Guards.Supposed(false));
        List<Derivative> found =
                new ArrayList<>(List.of(deriver.start(Captures.NONE).rest()));
        Map<Derivative, Integer> numbers = new HashMap<>(Map.of(found.get(0), 0));
        for (int number = 0; number < found.size(); number++) {
            Limit.STATES.check(found.size());
            StepResult step = deriver.derive(
                    List.of(new Path(found.get(number), Captures.NONE)), nowhere, StepResult.Aim.ALL_PATHS_EXPLAINED);
            List<Move> out = new ArrayList<>(step.faulty().size());
            for (Fault fault : step.faulty()) {
                out.add(new Move(fault.term(), numbers.computeIfAbsent(fault.rest(), rest -> {
                    found.add(rest);
                    return found.size() - 1;
                })));
            }
            moves.add(out);
            nullable.set(number, step.nullable() != null);
        }
    }

    public int size() {
        return moves.size();
    }

    /** In the order of their priority. */
    public List<Move> from(int derivative) {
        return moves.get(derivative);
    }

    public boolean isNullable(int derivative) {
        return nullable.get(derivative);
    }

    /** Tells whether a guard of the expression holds at a position of a text, with no group captured. */
    public BiPredicate<Term.Guard, Integer> guardsOn(String text, Budget budget) {
        Subject subject = subjects.of(text, budget);
        Captures blank = Captures.upTo(expression.syntax().groupCount());
        return (guard, position) -> subject.pass(guard, position, blank) != null;
    }
}
