package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.repair.Fix;
import io.regmend.repair.Problem;
import io.regmend.repair.rank.Ranking;
import io.regmend.repair.rank.Weights;
import java.util.List;
import java.util.Set;

/**
 * The limits of a search for the best fixes.
 *
 * @param work how many characters may be read; unlike a time limit, this gives the same result on every run
 * @param ownPatternOnly whether only edits of the pattern count: no other setting, no fresh start and no last
 *     resort
 * @param margin a fix that costs this much more than the best is not worth showing
 * @param familiar the summaries of fixes that the user has just been shown first; they stay first if they still work
 */
public record Scope(long work, boolean ownPatternOnly, double margin, Weights weights, Set<String> familiar) {

    /** Enough work to try the likely edits at one place. */
    static final long LEAST_WORK = 60_000;

    private static final double MARGIN = 4;

    /** The usual limits, with which a search takes about a second at most. */
    public static final Scope USUAL = new Scope(2_500_000, false);

    public Scope(long work, boolean ownPatternOnly, double margin, Weights weights) {
        this(work, ownPatternOnly, margin, weights, Set.of());
    }

    public Scope(long work, boolean ownPatternOnly) {
        this(work, ownPatternOnly, MARGIN, Weights.FITTED);
    }

    Scope keeping(Set<String> summaries) {
        return new Scope(work, ownPatternOnly, margin, weights, summaries);
    }

    public List<Fix> find(Problem problem, int count, Budget budget) {
        return new BestFixes(problem, this, budget).find(count).list();
    }

    /** Each fix with its features, best first, for fitting the weights. */
    public List<Ranking.Entry<Fix>> ranked(Problem problem, int count, Budget budget) {
        return new BestFixes(problem, this, budget).ranked(count);
    }
}
