package io.regmend.repair;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Finds the fixes that a person would have written: locate the slips, propose edits there, verify each draft on every
 * example, and rank by cost. Drafts are taken cheapest first, so the first to pass is usually the best. One that does
 * not pass, but is nearer to passing than its parent, is edited further.
 */
final class BestFixes {
    /** Fixes that cost this much more than the best are not worth showing. */
    private static final double MARGIN = 1.2;

    /** Bounds the search without a clock, so that the same request gives the same list. */
    private static final int MOST_DRAFTS = 20_000;

    /** Bounds the memory of the drafts of a long pattern. */
    private static final long MOST_CHARACTERS = 20_000_000;

    /** A piece of work, done in the order of the least that a fix through it is expected to cost. */
    private record Task(double expected, long order, Runnable work) {}

    private final Problem problem;
    private final Budget budget;
    private final Consumer<List<Fix>> progress;
    private final Examples examples;
    private final Shortlist shortlist;
    private final Queue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingDouble(Task::expected).thenComparingLong(Task::order));
    private final Map<String, Double> cheapest = new HashMap<>();
    private long scheduled;
    private long characters;

    BestFixes(Problem problem, int count, Budget budget, Consumer<List<Fix>> progress) {
        this.problem = problem;
        this.budget = budget;
        this.progress = progress;
        this.examples = new Examples(problem, budget);
        this.shortlist = new Shortlist(Math.max(1, count), problem.mode(), budget);
    }

    Fixes find() {
        Draft original = new Draft(problem);
        Optional<Fix> lastResort = Optional.empty();
        boolean complete = true;
        try {
            Examples untimed = new Examples(problem, budget.untimed());
            if (!problem.contradictions().isEmpty() || untimed.allPass(original)) {
                return new Fixes(List.of(), true);
            }
            lastResort = LastResort.of(original, untimed, problem.mode());
            cheapest.put(original.pattern(), 0.0);
            propose(original, blame(original));
            while (!tasks.isEmpty() && tasks.element().expected <= shortlist.bar(MARGIN)) {
                run(tasks.remove());
            }
        } catch (LimitException stopped) {
            if (!budget.isOutOfTime()) {
                throw stopped;
            }
            complete = false;
        }
        return new Fixes(shortlist.isEmpty() ? lastResort.stream().toList() : shortlist.fixes(), complete);
    }

    /** A draft that is too much work to match is no fix, but no reason to stop either. */
    private void run(Task task) {
        try {
            task.work.run();
        } catch (LimitException tooMuch) {
            budget.check();
        }
    }

    private Blame blame(Draft draft) {
        return Blame.of(draft, examples.failing(draft), examples.matcher(draft), budget);
    }

    private void propose(Draft parent, Blame blame) {
        Set<Change> changes = new LinkedHashSet<>();
        for (Edit edit : Edit.all()) {
            Set<Change> proposed = new LinkedHashSet<>();
            edit.propose(blame, proposed::add);
            changes.addAll(proposed);
            changes.addAll(edit.hasOnePlacePerSlip() ? Everywhere.of(proposed) : List.of());
        }
        for (Change change : changes) {
            budget.check();
            if (cheapest.size() < MOST_DRAFTS && characters < MOST_CHARACTERS) {
                consider(parent.with(change), blame.distance());
            }
        }
    }

    private void consider(Draft draft, double parentDistance) {
        if (draft.cost() < cheapest.getOrDefault(draft.pattern(), Double.POSITIVE_INFINITY)) {
            cheapest.put(draft.pattern(), draft.cost());
            characters += draft.pattern().length();
            schedule(draft.cost(), () -> verify(draft, parentDistance));
        }
    }

    private void verify(Draft draft, double parentDistance) {
        if (draft.cost() > cheapest.getOrDefault(draft.pattern(), 0.0) || !draft.isUsable()) {
            return;
        }
        if (!examples.allPass(draft)) {
            draft.shelve();
            schedule(draft.cost() + Weights.COMMON, () -> measure(draft, parentDistance));
        } else if (shortlist.offer(draft)) {
            progress.accept(shortlist.fixes());
        }
    }

    /** What is left to mend is weighed above what has been spent, so that a long way is followed to its end. */
    private void measure(Draft draft, double parentDistance) {
        double distance = blame(draft).distance();
        draft.shelve();
        if (distance < parentDistance) {
            double rest = Weights.COMMON
                    + Weights.ADDITION * 2 * Math.log(Math.max(1, distance))
                    + Weights.REACH * (distance - 1);
            schedule(draft.cost() + rest, () -> propose(draft, blame(draft)));
        }
    }

    private void schedule(double expected, Runnable work) {
        tasks.add(new Task(expected, scheduled++, work));
    }
}
