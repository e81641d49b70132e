package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.repair.Features;
import io.regmend.repair.Fix;
import io.regmend.repair.Fixes;
import io.regmend.repair.Problem;
import io.regmend.repair.rank.NonsenseTexts;
import io.regmend.repair.rank.Probes;
import io.regmend.repair.rank.Ranking;
import io.regmend.repair.rank.Simplicity;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the fixes that a person would keep. It searches place by place, verifies on every example, and then ranks. */
final class BestFixes {

    /** At least this many fixes are compared as whole patterns, even if fewer are asked for. */
    private static final int CONTENDERS = 10;

    /** At least this many different fixes are ranked, to judge whether the best is sure and what to ask the user. */
    private static final int RIVALS = 5;

    private final Problem problem;
    private final Scope scope;
    private final Budget budget;
    private final Draft original;
    private final FoundDrafts finds;
    private final List<Draft> afresh = new ArrayList<>();
    private Optional<Simplicity> simplicity = Optional.empty();
    private Optional<WithoutStrays> withoutStrays = Optional.empty();
    private boolean complete = true;

    /** Only the search has a time limit. What it has found is still ranked when time is up. */
    BestFixes(Problem problem, Scope scope, Budget budget) {
        this.problem = problem;
        this.scope = scope;
        this.budget = budget;
        original = new Draft(problem, List.of(), budget.untimed());
        finds = new FoundDrafts(original, problem.examples(), scope, budget);
    }

    Fixes find(int count) {
        if (original.error().isEmpty()
                && (!problem.contradictions().isEmpty() || finds.failing().isEmpty())) {
            return Fixes.of(List.of(), true);
        }
        Ranking<Draft> ranking = ranking(Math.max(count, RIVALS));
        if (ranking.entries().isEmpty() && original.error().isPresent()) {
            throw original.error().orElseThrow();
        }
        Optional<WithoutStrays> strays = withoutStrays.filter(
                rest -> ranking.entries().stream().limit(1).noneMatch(entry -> rest.isOutdoneBy(entry.fix())));
        Optional<PartialFix> partial = strays.map(WithoutStrays::best).or(() -> partial(ranking));
        boolean sure = complete && partial.isEmpty() && ranking.isSure() && !isFirstOnlyAsFamiliar(ranking);
        List<Fix> fixes = new ArrayList<>();
        ranking.entries().stream()
                .filter(entry -> partial.isEmpty()
                        || NonsenseTexts.passes(original.matcher())
                        || !NonsenseTexts.passes(entry.matcher()))
                .forEach(entry ->
                        fixes.add(entry.fix().toFix(sure && fixes.isEmpty() ? Fix.Standing.SURE : Fix.Standing.GUESS)));
        partial.flatMap(attempt -> LastResort.on(attempt.draft(), attempt.apart()))
                .filter(finds::passesAll)
                .ifPresent(draft -> fixes.add(draft.toFix(Fix.Standing.LAST_RESORT)));
        Optional<PartialFix> best = partial.or(() -> ranking.entries().stream()
                .findFirst()
                .map(entry -> new PartialFix(entry.fix(), List.of(), List.of(), entry.cost(), 0)));
        return new Fixes(
                fixes.stream().limit(count).toList(),
                complete,
                scope.ownPatternOnly() || partial.isPresent() ? Optional.empty() : ranking.question(),
                best.filter(attempt ->
                                !scope.ownPatternOnly() && original.error().isEmpty())
                        .flatMap(attempt -> new ByPlace(
                                        problem,
                                        attempt,
                                        strays.map(WithoutStrays::finds).orElse(finds),
                                        scope,
                                        complete)
                                .places(finds.failing())));
    }

    List<Ranking.Entry<Fix>> ranked(int count) {
        return ranking(count).entries().stream()
                .map(entry -> new Ranking.Entry<>(
                        entry.fix().toFix(Fix.Standing.GUESS), entry.matcher(), entry.features(), entry.cost()))
                .toList();
    }

    /** The best fix that passes every example, as a draft with its mends. */
    Optional<Draft> best() {
        return ranking(1).entries().stream().findFirst().map(Ranking.Entry::fix);
    }

    private Ranking<Draft> ranking(int most) {
        search();
        Probes probes = new Probes(
                Optional.of(original).filter(draft -> draft.error().isEmpty()).map(Draft::matcher),
                finds.selected(),
                problem.setting().isFormal(),
                budget.untimed());
        Map<Draft.Key, Draft> drafts = new LinkedHashMap<>();
        List<PartialFix> whole = finds.attempts()
                .filter(attempt -> attempt.apart().isEmpty())
                .limit(2L * Math.max(most, CONTENDERS))
                .toList();
        Stream<Draft> swaps = whole.stream()
                .limit(1)
                .filter(best -> best.draft().mends().size() > 1)
                .flatMap(best -> best.draft().mends().stream()
                        .flatMap(mend -> finds.othersFor(mend, best).stream()
                                .map(other -> FoundDrafts.swapped(best.draft(), mend, other))));
        Stream.concat(whole.stream().map(PartialFix::draft), swaps)
                .sorted(Comparator.comparingDouble(draft -> scope.weights().of(draft.features())))
                .forEach(draft -> drafts.putIfAbsent(draft.key(), draft));
        List<Ranking.Entry<Draft>> entries = Stream.concat(
                        drafts.values().stream().limit(Math.max(most, CONTENDERS)), afresh.stream())
                .flatMap(draft -> entry(draft, probes).stream())
                .toList();
        return new Ranking<>(familiarFirst(entries), most, scope.margin(), probes, scope.weights());
    }

    /**
     * Puts the fix first that has the most familiar mends. So the cards of the other places stay as they were when one
     * card is applied. That fix is given the cost of the cheapest.
     */
    private List<Ranking.Entry<Draft>> familiarFirst(List<Ranking.Entry<Draft>> entries) {
        if (scope.familiar().isEmpty() || entries.isEmpty()) {
            return entries;
        }
        Ranking.Entry<Draft> kept = Collections.min(
                entries,
                Comparator.<Ranking.Entry<Draft>>comparingLong(entry -> -entry.fix().mends().stream()
                                .filter(mend ->
                                        scope.familiar().contains(mend.summary().text()))
                                .count())
                        .thenComparingDouble(Ranking.Entry::cost));
        double least = entries.stream().mapToDouble(Ranking.Entry::cost).min().orElseThrow();
        return Stream.concat(
                        Stream.of(new Ranking.Entry<>(kept.fix(), kept.matcher(), kept.features(), least)),
                        entries.stream().filter(entry -> !entry.equals(kept)))
                .toList();
    }

    private boolean isFirstOnlyAsFamiliar(Ranking<Draft> ranking) {
        Ranking.Entry<Draft> first = ranking.entries().get(0);
        return first.cost() < scope.weights().of(first.features());
    }

    private void search() {
        try {
            if (original.error().isEmpty()) {
                simplicity = Simplicity.of(problem, budget);
                simplicity
                        .filter(some -> !scope.ownPatternOnly() && mayStartAfresh())
                        .ifPresent(some -> some.afresh(
                                        original.matcher().expression().syntax())
                                .forEach(proposal -> original.with(proposal).ifPresent(afresh::add)));
            }
            if (!scope.ownPatternOnly()
                    && original.error().isEmpty()
                    && !problem.setting().isFormal()) {
                withoutStrays = WithoutStrays.search(original, problem.examples(), finds, scope, budget);
            }
            if (withoutStrays.filter(WithoutStrays::mendsOthers).isEmpty()) {
                finds.search();
            }
            complete = !finds.wasHurried()
                    && withoutStrays.filter(rest -> rest.finds().wasHurried()).isEmpty();
        } catch (LimitException stopped) {
            if (!budget.isOutOfTime()) {
                throw stopped;
            }
            complete = false;
            simplicity = Optional.empty();
        }
    }

    /**
     * Whether a whole new pattern may be proposed. Named groups and backreferences have a purpose that it would lose.
     */
    private boolean mayStartAfresh() {
        Expression expression = original.matcher().expression();
        return !expression.hasBackreferences()
                && expression.syntax().groupNames().stream().allMatch(String::isEmpty);
    }

    /** A draft with its cost. The result is empty if the draft fails an example, or is too much work to match. */
    private Optional<Ranking.Entry<Draft>> entry(Draft draft, Probes probes) {
        try {
            if (!finds.passesAll(draft)) {
                return Optional.empty();
            }
            Features features = draft.features()
                    .and(probes.featuresOf(draft.matcher(), draft.features()))
                    .and(simplicity
                            .map(some -> some.featuresOf(
                                    draft.pattern(), draft.setting().dialect()))
                            .orElse(Features.NONE));
            return Optional.of(new Ranking.Entry<>(
                    draft, draft.matcher(), features, scope.weights().of(features)));
        } catch (LimitException tooMuch) {
            return Optional.empty();
        }
    }

    /** A draft that gives up on some examples, if that is more likely to be right than any fix that passes them all. */
    private Optional<PartialFix> partial(Ranking<Draft> ranking) {
        if (scope.ownPatternOnly() || original.error().isPresent()) {
            return Optional.empty();
        }
        double whole = ranking.entries().stream()
                .mapToDouble(entry -> scope.weights().of(entry.fix().features()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return finds.attempts()
                .filter(attempt ->
                        ranking.entries().isEmpty() || !attempt.apart().isEmpty())
                .findFirst()
                .or(() -> Optional.of(new PartialFix(original, List.of(), finds.failing(), Double.MAX_VALUE, 0)))
                .filter(attempt -> attempt.cost() < whole)
                .map(attempt ->
                        new PartialFix(attempt.draft(), List.of(), finds.failing(attempt.draft()), attempt.cost(), 0))
                .filter(attempt -> !attempt.apart().isEmpty());
    }
}
