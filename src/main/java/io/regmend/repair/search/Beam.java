package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import io.regmend.repair.rank.Weights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A beam search that mends one place after another.
 *
 * <p>Each round takes the few most promising attempts. For each, it tries the cheapest edits for the next fault. Only
 * an edit that helps is built on, so four faults take about four times as long as one.
 */
final class Beam {

    private static final int WIDTH = 4;
    private static final int MOST_ROUNDS = 40;

    /** The cost of an ordinary edit, roughly. */
    private static final double ONE_EDIT = 3.5;

    private final List<Example> examples;
    private final Scope scope;
    private final Weights weights;
    private final Budget budget;
    private final List<PartialFix> done = new ArrayList<>();

    private final IdentityHashMap<Mend, List<Mend>> rivals = new IdentityHashMap<>();
    private final List<PartialFix> extended = new ArrayList<>();
    private double best = Double.POSITIVE_INFINITY;

    private boolean hurried;
    private final Trial trial;

    Beam(Draft original, List<Example> examples, Scope scope, Budget budget) {
        trial = new Trial(original, examples, scope, budget);
        this.examples = examples;
        this.scope = scope;
        this.weights = scope.weights();
        this.budget = budget;
    }

    /** The attempts that pass every example except those they gave up on. The list is usable even if time ran out. */
    List<PartialFix> done() {
        return done;
    }

    /** Whether time ran short, so that it took the first edits that helped and did not weigh the others. */
    boolean wasHurried() {
        return hurried;
    }

    /** The other mends that were tried in place of this one and helped too, cheapest first. */
    List<Mend> rivalsOf(Mend mend) {
        return rivals.getOrDefault(mend, List.of());
    }

    /** Runs the search. If it has to stop early, the most promising attempt gives up on its remaining examples. */
    void search() {
        List<PartialFix> open = List.of(trial.start());
        try {
            for (int round = 0; round < MOST_ROUNDS && !open.isEmpty() && trial.work() < 2 * scope.work(); round++) {
                extended.addAll(open);
                open = promising(open.stream()
                        .flatMap(attempt -> extend(attempt).stream())
                        .sorted(Comparator.comparingDouble(Beam::estimate))
                        .toList());
            }
        } finally {
            open.stream()
                    .limit(1)
                    .filter(attempt -> attempt.draft().error().isEmpty())
                    .forEach(attempt -> keep(givingUp(attempt, attempt.failing())));
        }
    }

    /**
     * Chooses the attempts for the next round. Of those that fail the same examples, only the best few go on. The
     * others are not lost: their mends are later tried as replacements in the best whole fix.
     */
    private List<PartialFix> promising(List<PartialFix> bestFirst) {
        Map<List<Example>, Integer> alike = new HashMap<>();
        return bestFirst.stream()
                .filter(attempt ->
                        attempt.cost() + ONE_EDIT * Math.max(1, attempt.slipsLeft()) <= best + scope.margin() / 2)
                .filter(attempt -> estimate(attempt) <= estimate(bestFirst.get(0)) + scope.margin())
                .filter(attempt -> alike.merge(attempt.failing(), 1, Integer::sum)
                        <= (attempt.slipsLeft() > 0
                                ? WIDTH - 1
                                : attempt.draft().mends().size() > 1 ? 1 : 2))
                .limit(trial.work() < scope.work() / 2 && !hurries() ? WIDTH : 1)
                .toList();
    }

    /** A fair fix for every place is worth more than the best one for the first. */
    private boolean hurries() {
        hurried |= budget.isRunningShort();
        return hurried;
    }

    private static double estimate(PartialFix attempt) {
        return attempt.cost() + ONE_EDIT * attempt.editsLeft();
    }

    /** Tries the proposals for one attempt. Returns the new attempts that are not done yet. */
    private List<PartialFix> extend(PartialFix parent) {
        Proposals proposals = new Proposals(parent, examples, weights, budget);
        trial.spend((long) parent.draft().pattern().length()
                * parent.failing().stream()
                        .mapToInt(example -> example.text().length())
                        .sum()
                / 8);
        List<PartialFix> children = new ArrayList<>();
        double bar = Double.POSITIVE_INFINITY;
        long until = trial.work() + Math.max(scope.work() / 4, Scope.LEAST_WORK);
        for (Proposals.Aimed aimed : proposals.list()) {
            if (parent.cost() + aimed.cost() > Math.min(best, bar) + (hurries() ? 0 : scope.margin())
                    || trial.work() > until) {
                break;
            }
            Optional<PartialFix> child = trial.of(parent, proposals, aimed);
            if (child.isPresent()) {
                children.add(child.get());
                bar = Math.min(
                        bar,
                        child.get().cost()
                                + ONE_EDIT
                                        * Math.min(
                                                child.get().slipsLeft() > 0 ? 2 : 0.5,
                                                child.get().editsLeft()));
                keep(child.get());
            }
        }
        List<Mend> siblings = children.stream()
                .map(child -> child.draft().mends())
                .map(mends -> mends.get(mends.size() - 1))
                .toList();
        siblings.forEach(mend -> rivals.put(mend, siblings));
        proposals
                .target()
                .filter(example -> parent.draft().error().isEmpty())
                .map(example -> givingUp(parent, List.of(example)))
                .ifPresent(child -> {
                    children.add(child);
                    keep(child);
                });
        return children.stream()
                .filter(child -> !child.isDone()
                        && child.draft().setting().mode()
                                == parent.draft().setting().mode())
                .filter(child -> child.failing().equals(parent.failing()) || !isDetour(child))
                .toList();
    }

    /**
     * Whether an earlier round mended the same examples for less. A detour must not go on: it has not yet met the harder
     * faults, so it looks better than the attempts that are ahead of it.
     */
    private boolean isDetour(PartialFix attempt) {
        return extended.stream()
                .anyMatch(earlier -> earlier.cost() < attempt.cost()
                        && earlier.slipsLeft() == 0
                        && attempt.slipsLeft() == 0
                        && earlier.failing().equals(attempt.failing())
                        && earlier.apart().equals(attempt.apart()));
    }

    private PartialFix givingUp(PartialFix parent, List<Example> hopeless) {
        return new PartialFix(
                parent.draft(),
                parent.failing().stream()
                        .filter(example -> !hopeless.contains(example))
                        .toList(),
                Stream.concat(parent.apart().stream(), hopeless.stream()).toList(),
                parent.cost() + weights.of(apart(hopeless.size())),
                0);
    }

    /** The features of giving up on some examples. In a long list, a stray line is more likely. */
    Features apart(int count) {
        return Features.NONE
                .with("apart", count)
                .with("apart.amongMany", count * Math.log(Math.max(1, examples.size())));
    }

    private void keep(PartialFix attempt) {
        if (attempt.isDone()) {
            done.add(attempt);
            best = Math.min(best, attempt.cost());
        }
    }
}
