package io.regmend.repair;

import io.regmend.limits.Budget;
import java.util.List;

/**
 * How far a search for the best fixes goes.
 *
 * @param work in characters read. It bounds the search without a clock, so that the same request gives the same list
 * @param ownPatternOnly whether only edits of the pattern count: no other setting, no fresh start and no last resort
 */
public record Scope(long work, boolean ownPatternOnly) {
    /** About a second. */
    static final Scope USUAL = new Scope(2_500_000, false);

    public List<Fix> find(Problem problem, int count, Budget budget) {
        return new BestFixes(problem, count, this, budget, soFar -> {}).find().list();
    }
}
