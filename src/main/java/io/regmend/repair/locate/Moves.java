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
 * Numbers every partial derivative of a term, and lists the labels that lead from each to the next. Number 0 is the
 * term itself. The term may hold only symbols and guards, in sequences, choices and repetitions.
 *
 * <p>An alignment goes on past a mismatch, so it needs the moves whether or not they match. The trick is to derive at
 * the end of the empty text. There every label fails, and each faulty derivative is one move.
 */
public final class Moves {

    /** A symbol or a guard, and the derivative that is left after it. */
    public record Move(Term term, int next) {}

    private final Expression expression;
    private final Subjects subjects;
    private final List<List<Move>> moves = new ArrayList<>();
    private final BitSet nullable = new BitSet();

    /**
     * Builds the table. {@code root} is made of the expression's symbols and guards, and may have extra guards.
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

    /** The moves from a derivative, in the order of their priority. */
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
