package io.regmend.repair;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.syntax.Node;
import io.regmend.syntax.PatternException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Finds the fixes that a person would have written: locate the slips, propose edits there, verify each draft on every
 * example, and rank by cost. A draft that does not pass, but is hardly further from it than its parent, may be edited
 * again.
 */
final class BestFixes {
    /** Fixes that cost this much more than the best are not worth showing. */
    private static final double MARGIN = 1.2;

    /** A question is chosen from this many fixes, however few are asked for. */
    private static final int CONTENDERS = 8;

    /** Bounds the memory of the drafts of a long pattern. */
    private static final long MOST_CHARACTERS = 20_000_000;

    /** A draft is edited further only if that can lead to a fix within this of the best. Any other would be contrived. */
    private static final double NEAR = 0.3;

    /** A fix may add this many characters, or the pattern's own length. More is no repair, but a list of exceptions. */
    private static final int GROWTH = 20;

    private record Open(Draft draft, int distance) {}

    private record Key(String pattern, Setting setting) {}

    private final Problem problem;
    private final int count;
    private final Scope scope;
    private final Budget budget;
    private final Consumer<List<Fix>> progress;
    private final Examples examples;
    private final Optional<Exercise> exercise;
    private final Draft original;
    private final Probes probes;
    private final Shortlist shortlist;
    private final List<Open> open = new ArrayList<>();
    private final Map<Key, Double> cheapest = new HashMap<>();
    private long characters;
    private int rounds;

    BestFixes(Problem problem, int count, Scope scope, Budget budget, Consumer<List<Fix>> progress) {
        this.problem = problem;
        this.scope = scope;
        this.count = Math.max(1, count);
        this.budget = budget;
        this.progress = progress;
        original = new Draft(problem);
        examples = new Examples(problem, budget);
        exercise = Exercise.of(problem, budget);
        probes = new Probes(original, examples, exercise.map(Exercise::alphabet), budget);
        shortlist = new Shortlist(Math.max(CONTENDERS, count), probes, exercise, budget);
    }

    Fixes find() {
        Optional<PatternException> error = original.error();
        Examples untimed = new Examples(problem, budget.untimed());
        Optional<Fix> lastResort = Optional.empty();
        Optional<String> question = Optional.empty();
        boolean complete = true;
        try {
            if (error.isEmpty() && (!problem.contradictions().isEmpty() || untimed.allPass(original))) {
                return new Fixes(List.of(), true, question);
            }
            lastResort = error.isEmpty() && !scope.ownPatternOnly() ? LastResort.of(original, untimed) : lastResort;
            search();
            question = scope.ownPatternOnly() ? question : shortlist.question();
        } catch (LimitException stopped) {
            if (!budget.isOutOfTime()) {
                throw stopped;
            }
            complete = false;
        }
        if (shortlist.isEmpty() && error.isPresent()) {
            throw error.get();
        }
        return new Fixes(
                shortlist.isEmpty() ? lastResort.stream().toList() : shortlist.fixes(count), complete, question);
    }

    private void search() {
        cheapest.put(new Key(original.pattern(), original.setting()), 0.0);
        boolean readable = original.error().isEmpty();
        if (readable) {
            examples.includeFailuresOf(original);
        }
        int distance = readable ? examples.distance(original, Integer.MAX_VALUE) : Integer.MAX_VALUE / 2;
        expand(new Open(original, distance));
        if (readable && !scope.ownPatternOnly() && Afresh.isAllowed(original.expression())) {
            List<Change> afresh = exercise.map(found -> found.afresh(original))
                    .orElseGet(() -> shortlist.isEmpty() ? Afresh.guesses(original, examples) : List.of());
            tryAll(new Open(original, Integer.MAX_VALUE / 2), afresh);
        }
        while (examples.work() < scope.work() && characters < MOST_CHARACTERS) {
            Optional<Open> next = takeNext();
            if (next.isEmpty()) {
                return;
            }
            expand(next.get());
        }
    }

    /** At first what has been spent counts most; with each round, what is left to mend counts more. */
    private Optional<Open> takeNext() {
        double urgency = ++rounds / 2.0 / Examples.MISS;
        double bar = shortlist.bar(NEAR);
        open.removeIf(waiting -> waiting.draft.cost() + Weights.COMMON > bar);
        Optional<Open> next = open.stream()
                .min(Comparator.comparingDouble(waiting -> waiting.draft.cost() + urgency * waiting.distance));
        next.ifPresent(open::remove);
        return next;
    }

    private void expand(Open parent) {
        Draft draft = parent.draft;
        Set<Change> changes = new LinkedHashSet<>();
        TextSlip.all().forEach(slip -> slip.propose(draft, change -> changes.add(change.freely())));
        if (draft.error().isEmpty()) {
            attempt(() -> propose(Blame.of(draft, examples.working(), exercise.isPresent(), budget), changes));
        }
        tryAll(parent, changes);
    }

    private static void propose(Blame blame, Set<Change> changes) {
        // In an exercise brackets are only brackets, so an edit may drop them with what they hold.
        boolean free = blame.exercise()
                && blame.outline().tree().quotes().isEmpty()
                && blame.outline().nodes().stream().noneMatch(Node.Backreference.class::isInstance);
        for (Edit edit : Edit.all()) {
            Set<Change> proposed = new LinkedHashSet<>();
            edit.propose(blame, proposed::add);
            Stream.concat(
                            proposed.stream(),
                            edit.hasOnePlacePerSlip()
                                    ? Everywhere.of(
                                            proposed, blame.outline().tree().source())
                                            .stream()
                                    : Stream.empty())
                    .forEach(change -> changes.add((free ? change.freely() : change).from(edit)));
        }
    }

    /** Cheapest first, so that once a fix is found the dear ones need not be tried. */
    private void tryAll(Open parent, Collection<Change> changes) {
        int longest =
                problem.pattern().length() + Math.max(GROWTH, problem.pattern().length());
        for (Change change : changes.stream()
                .sorted(Comparator.comparingDouble(Change::cost))
                .toList()) {
            budget.check();
            if (parent.draft.cost() + change.cost() > shortlist.bar(MARGIN) || characters > MOST_CHARACTERS) {
                break;
            }
            Draft draft = parent.draft.with(change);
            Key key = new Key(draft.pattern(), draft.setting());
            // Another mode together with other edits passes nearly anything, and means nothing.
            boolean contrived = (parent.draft.depth() > 0 && draft.setting().mode() != problem.mode())
                    || (scope.ownPatternOnly() && !draft.setting().equals(problem.setting()));
            if (!contrived
                    && draft.pattern().length() <= longest
                    && draft.cost() < cheapest.getOrDefault(key, Double.POSITIVE_INFINITY)) {
                cheapest.put(key, draft.cost());
                characters += draft.pattern().length();
                attempt(() -> verify(draft, parent));
            }
        }
    }

    private void verify(Draft draft, Open parent) {
        if (!draft.isUsable()) {
            if (TextSlip.getsFurther(parent.draft, draft)) {
                open.add(new Open(draft, Examples.MISS));
            }
            return;
        }
        // Widening may let a wrong text in, for the next edit to shut out again.
        boolean last = draft.cost() + Weights.COMMON > shortlist.bar(NEAR)
                || draft.setting().mode() != problem.mode();
        int ceiling = last ? 0 : parent.distance + Examples.MISS / 2;
        int distance = examples.distance(draft, ceiling);
        if (distance > 0) {
            draft.shelve();
            if (distance <= ceiling) {
                // An edit that shows no gain waits behind those that do.
                open.add(new Open(draft, distance + (distance < parent.distance ? 0 : Examples.MISS)));
            }
        } else if (shortlist.offer(draft)) {
            progress.accept(shortlist.fixes(count));
        }
    }

    /** A draft that is too much work to match is no fix, but no reason to stop either. */
    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (LimitException tooMuch) {
            budget.check();
        }
    }
}
