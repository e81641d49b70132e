package io.regmend.repair.search;

import io.regmend.claim.ClaimedText;
import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.edit.Proposal;
import io.regmend.repair.edit.span.Miss;
import io.regmend.repair.rank.Ranking;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds fixes for a problem with marks. Like {@link Beam}, it builds only on edits that help, which here means that a
 * claim is nearer to being met.
 */
final class ClaimFixes {
    private static final int WIDTH = 3;

    /** The margin over the best cost. It is smaller than for examples, as many edits meet one mark by accident. */
    private static final double WORTH_SHOWING = 2.5;

    private static final int MOST_EDITS = 4;
    private static final int MOST_EXAMPLES = 40;
    private static final int MOST_TRIED = 400;

    /** A fix with one of these features is never sure. One mark cannot show a limit, or which other words are meant. */
    private static final List<String> DOUBTS = List.of("marks.remnant", "marks.spellsOut", "marks.narrowed");

    private final Problem problem;
    private final Scope scope;
    private final Budget budget;
    private final List<ClaimedText> texts;
    private final List<Example> examples;
    private final Set<Draft.Key> seen = new HashSet<>();
    private final List<Costed> done = new ArrayList<>();

    private record Costed(ClaimTrial trial, Features features, double cost) {}

    ClaimFixes(Problem problem, Scope scope, Budget budget) {
        this.problem = problem;
        this.scope = scope;
        this.budget = budget;
        Draft original = new Draft(problem, List.of(), budget.untimed());
        texts = original.error().isPresent()
                ? List.of()
                : Stream.concat(
                                problem.claimed().stream().flatMap(text -> Excerpts.of(text, original.matcher())),
                                Selection.spread(
                                        problem.unclaimed()
                                                .filter(text ->
                                                        original.matcher().matches(text.text()))
                                                .toList(),
                                        MOST_EXAMPLES / 2)
                                        .stream())
                        .toList();
        examples = Stream.concat(
                        Selection.spread(
                                problem.examples().stream()
                                        .filter(example -> !original.passes(example))
                                        .toList(),
                                MOST_EXAMPLES / 2)
                                .stream(),
                        Selection.spread(problem.examples(), MOST_EXAMPLES).stream())
                .distinct()
                .toList();
    }

    /** If the marks are already met, the usual search for examples is used, provided that its fixes still meet them. */
    Fixes find(int count) {
        Draft original = new Draft(problem, List.of(), budget.untimed());
        if (problem.hasContradictoryClaims() || !problem.contradictions().isEmpty()) {
            return Fixes.of(List.of(), true);
        }
        if (original.error().isPresent() || problem.areClaimsMetBy(original.matcher())) {
            Fixes usual = new BestFixes(problem.withoutClaims(), scope, budget).find(count);
            Predicate<Fix> keeps =
                    fix -> problem.areClaimsMetBy(fix.setting().matcher(fix.pattern(), budget.untimed()));
            if (original.error().isPresent() || usual.list().stream().allMatch(keeps)) {
                return usual;
            }
        }
        ClaimTrial start = ClaimTrial.of(original, texts, examples);
        boolean complete = true;
        try {
            search(start);
        } catch (LimitException stopped) {
            if (!budget.isOutOfTime()) {
                throw stopped;
            }
            complete = false;
        }
        return Fixes.of(ranked(count), complete);
    }

    private void search(ClaimTrial start) {
        List<Costed> open = List.of(new Costed(start, Features.NONE, 0));
        seen.add(start.draft().key());
        for (int edits = 0; edits < MOST_EDITS && !open.isEmpty(); edits++) {
            List<Costed> children = open.stream()
                    .flatMap(parent -> extend(parent, start).stream())
                    .toList();
            double step = scope.weights().of("step");
            open = children.stream()
                    .filter(child -> child.cost + step < best())
                    .sorted(Comparator.comparingDouble(child -> child.cost + step * child.trial.distance()))
                    .limit(WIDTH)
                    .toList();
        }
    }

    /** Tries the proposals for one draft. Returns the new drafts that are nearer to a fix, but not done. */
    private List<Costed> extend(Costed parent, ClaimTrial start) {
        List<Costed> nearer = new ArrayList<>();
        List<Miss> misses = parent.trial.misses(budget);
        List<Proposal> own = new ArrayList<>();
        if (!problem.setting().isFormal()) {
            misses.forEach(miss -> Catalogue.FOR_MARKS.forEach(edit -> edit.propose(miss, own::add)));
        }
        misses.stream()
                .filter(miss -> miss.parts().source().isEmpty())
                .limit(1)
                .forEach(miss -> own.addAll(AsExamples.afresh(miss.parts(), parent.trial.wanted(0))));
        attempt(own, parent, start, nearer);
        // Borrowing is much slower, and never beats a cheap edit for marks. So borrow only if none was found.
        if (best() > parent.cost + scope.weights().of("step") + 1) {
            List<Proposal> borrowed = new ArrayList<>();
            misses.forEach(miss -> borrowed.addAll(
                    AsExamples.of(miss, parent.trial.wanted(miss.claim().group()), budget)));
            Draft draft = parent.trial.draft();
            if (parent.trial.failing() > 0) {
                Problem rest = new Problem(
                        draft.pattern(),
                        draft.setting().dialect(),
                        draft.setting().mode(),
                        problem.accept(),
                        problem.reject());
                borrowed.addAll(AsExamples.proposals(rest, 0, budget));
            }
            attempt(borrowed, parent, start, nearer);
        }
        return nearer;
    }

    private void attempt(List<Proposal> proposals, Costed parent, ClaimTrial start, List<Costed> nearer) {
        double distance = parent.trial.distance();
        List<Proposal> cheapestFirst = proposals.stream()
                .map(proposal -> proposal.with("step", true))
                .sorted(Comparator.comparingDouble(proposal -> scope.weights().of(proposal.features())))
                .limit(MOST_TRIED)
                .toList();
        for (Proposal proposal : cheapestFirst) {
            budget.check();
            if (parent.cost + scope.weights().of(proposal.features()) > best() + scope.margin()) {
                return;
            }
            parent.trial
                    .draft()
                    .with(proposal)
                    .filter(draft -> seen.add(draft.key()))
                    .flatMap(this::trial)
                    .ifPresent(trial -> {
                        Features features =
                                trial.draft().features().and(trial.isDone() ? trial.effects(start) : Features.NONE);
                        Costed child =
                                new Costed(trial, features, scope.weights().of(features));
                        if (trial.isDone()) {
                            done.add(child);
                        } else if (trial.distance() < distance
                                && !proposal.kind().equals("capture.new")) {
                            nearer.add(child);
                        }
                    });
        }
    }

    private Optional<ClaimTrial> trial(Draft draft) {
        try {
            return draft.error().isPresent() ? Optional.empty() : Optional.of(ClaimTrial.of(draft, texts, examples));
        } catch (LimitException tooMuch) {
            budget.check();
            return Optional.empty();
        }
    }

    private double best() {
        return done.stream().mapToDouble(Costed::cost).min().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Ranks the fixes. Fixes of one family, such as a lazy dot and a negated class, mean nearly the same. So they do
     * not count against each other when deciding whether the best is sure.
     */
    private List<Fix> ranked(int count) {
        List<Costed> sound = done.stream()
                .sorted(Comparator.comparingDouble(Costed::cost))
                .filter(one -> one.cost <= best() + scope.margin() && !hasIdleMend(one.trial.draft()))
                .filter(one -> holdsEverywhere(one.trial.draft()))
                .limit(Math.max(count, WIDTH + 2L))
                .toList();
        if (sound.isEmpty()) {
            return List.of();
        }
        Costed first = sound.get(0);
        List<Double> costs = Stream.concat(
                        Stream.of(first),
                        sound.stream().filter(other -> !families(other).equals(families(first))))
                .map(Costed::cost)
                .toList();
        boolean sure = DOUBTS.stream().noneMatch(first.features::has)
                && Ranking.isSure(Ranking.evidence(first.features.with("failing"), costs), scope.weights());
        return sound.stream()
                .filter(one -> one.cost <= first.cost + WORTH_SHOWING)
                .limit(count)
                .map(one -> one.trial.draft().toFix(sure && one.equals(first) ? Fix.Standing.SURE : Fix.Standing.GUESS))
                .toList();
    }

    private static Set<String> families(Costed fix) {
        return fix.trial.draft().mends().stream()
                .flatMap(mend -> mend.steps().stream())
                .map(step -> step.features().has("marks.borrowed")
                        ? step.words().get().text()
                        : step.family())
                .collect(Collectors.toSet());
    }

    /**
     * Whether a mend could be left out. A change of setting is exempt: a later one repeats it, so it only seems idle.
     */
    private boolean hasIdleMend(Draft draft) {
        return draft.mends().size() > 1
                && draft.mends().stream()
                        .anyMatch(mend -> mend.setting().isEmpty()
                                && trial(draft.without(mend))
                                        .filter(ClaimTrial::isDone)
                                        .isPresent());
    }

    private boolean holdsEverywhere(Draft draft) {
        try {
            return problem.areClaimsMetBy(draft.matcher())
                    && problem.examples().stream().allMatch(draft::passes);
        } catch (LimitException tooMuch) {
            return false;
        }
    }
}
