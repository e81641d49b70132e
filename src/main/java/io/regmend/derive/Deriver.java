package io.regmend.derive;

import io.regmend.limits.Limit;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.List;

/**
 * The derivative function that the whole program uses. Not thread-safe.
 *
 * <p>It computes the same derivatives as {@link Definition9}, with three additions:
 *
 * <ul>
 *   <li>The result is a list in the order of priority. By a, {@code ab|ac} gives {@code b} and then {@code c}, the
 *       order in which a backtracking engine tries them.
 *   <li>The same walk finds ν. A path is nullable if the walk gets to the empty list without taking the symbol.
 *   <li>Each path carries the substitution θ, which groups and backreferences need.
 * </ul>
 */
public final class Deriver {
    private static final int LISTS_FOR_MATCHING = 60_000;

    private final DerivativeTable table;
    private final Agenda agenda = new Agenda();

    public Deriver(Expression expression, Term root) {
        this(expression, root, LISTS_FOR_MATCHING);
    }

    /** Keeps about this many lists interned, beyond those that a step needs. */
    public Deriver(Expression expression, Term root, int lists) {
        table = new DerivativeTable(expression, root, lists);
    }

    /** The path at the start of a match, which has the whole term still to match. */
    public Path start(Captures captures) {
        return new Path(table.start(), captures);
    }

    /** Derives each path by the symbol at the place. Without backreferences, it visits each list at most once. */
    public StepResult derive(List<Path> paths, Place place, StepResult.Aim aim) {
        Limit.PATHS.check(paths.size());
        table.trim(Math.max(paths.size(), agenda.busiestStep()));
        agenda.begin(place.subject());
        Walk walk = new Walk(place, aim, table, agenda);
        Extensions extensions = new Extensions(walk);
        for (int i = 0; i < paths.size() && !walk.isOver(); i++) {
            Path path = paths.get(i);
            if (path.rest().isEnd() && place.symbol() != Place.END && !aim.firstMatchOnly()) {
                // ∂x(ε_l) = {(x | ε̸)_l}, where l is the label that took the last symbol
                path.label().ifPresent(label -> walk.fault(Fault.Kind.EPSILON, label, path.rest(), path.captures()));
            }
            walk.begin(path, i);
            while (!walk.isOver() && agenda.advance()) {
                derive(agenda.list(), agenda.captures(), path, walk, extensions);
            }
        }
        return walk.found;
    }

    /**
     * Derives {@code head · tail}. If the head is nullable, the tail is derived too. That is the rule for ∂x(r · s).
     */
    private static void derive(Derivative list, Captures theta, Path origin, Walk walk, Extensions extensions) {
        Term head = list.head;
        if (list.isEnd()) {
            // ν(ε) = true
            walk.end(origin, list, theta);
        } else if (head instanceof Term.Epsilon epsilon) {
            // ∂x(ε_l) = {(x | ε̸)_l}
            walk.fault(Fault.Kind.EPSILON, epsilon.label(), list, theta);
            walk.goOn(list.tail, theta);
        } else if (head instanceof Term.Symbol symbol && symbol.symbols().contains(walk.place.symbol())) {
            // ∂x(x_l) = {ε_l}
            walk.take(symbol.label(), list.tail, theta);
        } else if (head instanceof Term.Symbol symbol) {
            // ∂x(y_l) = {(x | y̸)_l}
            walk.fault(Fault.Kind.SYMBOL, symbol.label(), list, theta);
        } else if (head instanceof Term.Choice) {
            // ∂x(r + s) = ∂x(r) ∪ ∂x(s)
            walk.goInto(list, theta);
        } else if (head instanceof Term.Repeat repeat && !list.stage.isMark() && Extensions.isPlainStar(repeat)) {
            // ∂x(r*) = ∂x(r) ⊙ r*, and r* is nullable
            walk.goOn(list.tail, theta);
            walk.goInto(list, theta);
        } else {
            extensions.derive(list, theta);
        }
    }
}
