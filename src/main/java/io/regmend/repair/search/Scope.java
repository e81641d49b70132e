package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.repair.rank.Ranking;
import io.regmend.repair.rank.Weights;
import java.util.List;

/**
 * How far a search for the best fixes goes.
 *
 * @param work in characters read. It bounds the search without a clock, so that the same request gives the same list
 * @param ownPatternOnly whether only edits of the pattern count: no other setting, no fresh start and no last resort
 * @param margin a fix that costs this much more than the best is not worth showing
 */
public record Scope(long work, boolean ownPatternOnly, double margin, Weights weights) {

    /** Enough for the likely edits of one place. */
    static final long LEAST_WORK = 60_000;

    private static final double MARGIN = 4;

    /** About a second at most. */
    public static final Scope USUAL = new Scope(2_500_000, false);

    public Scope(long work, boolean ownPatternOnly) {
        this(work, ownPatternOnly, MARGIN, Weights.FITTED);
    }

    public List<Fix> find(Problem problem, int count, Budget budget) {
        return new BestFixes(problem, this, budget).find(count).list();
    }

    /** Each fix with its features, best first, for fitting the weights. */
    public List<Ranking.Entry<Fix>> ranked(Problem problem, int count, Budget budget) {
        return new BestFixes(problem, this, budget).ranked(count);
    }
}
