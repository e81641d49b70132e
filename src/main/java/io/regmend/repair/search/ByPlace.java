package io.regmend.repair.search;

import io.regmend.match.Matcher;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import io.regmend.repair.Fix;
import io.regmend.repair.Places;
import io.regmend.repair.Problem;
import io.regmend.repair.rank.Probes;
import io.regmend.repair.rank.Ranking;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Splits the best draft by place, so that the fix for each place can be read and applied by itself. */
record ByPlace(Problem problem, PartialFix best, FoundDrafts finds, Scope scope, boolean complete) {

    private static final int MOST_PER_PLACE = 4;

    /**
     * The result is empty if no example is set apart, and the draft has one mend or mends that depend on each other.
     */
    Optional<Places> places(List<Example> failing) {
        Draft draft = best.draft();
        boolean separable =
                draft.mends().stream().allMatch(mend -> alone(mend).error().isEmpty());
        if (best.apart().isEmpty() && (draft.mends().size() < 2 || !separable)) {
            return Optional.empty();
        }
        List<Places.Place> places = draft.mends().stream()
                .filter(mend -> separable)
                .map(this::place)
                .sorted(Comparator.comparingInt(place -> place.fixes().get(0).edits().stream()
                        .mapToInt(edit -> edit.span().start())
                        .min()
                        .orElse(Integer.MAX_VALUE)))
                .toList();
        boolean sure = places.stream().allMatch(place -> place.fixes().get(0).isSure());
        return Optional.of(new Places(
                places,
                Optional.of(draft)
                        .filter(all -> !all.mends().isEmpty())
                        .map(all -> all.toFix(sure ? Fix.Standing.SURE : Fix.Standing.GUESS)),
                best.apart(),
                problem.linesAmong(failing) - problem.linesAmong(best.apart())));
    }

    private Places.Place place(Mend mend) {
        Draft without = best.draft().without(mend);
        Probes probes = new Probes(
                Optional.of(without).filter(draft -> draft.error().isEmpty()).map(Draft::matcher),
                finds.selected().stream()
                        .filter(example -> !best.apart().contains(example))
                        .toList(),
                without.setting().isFormal(),
                without.budget());
        Set<Example> apart = new HashSet<>(best.apart());
        List<Ranking.Entry<Mend>> entries = Stream.concat(
                        Stream.of(mend),
                        finds.othersFor(mend, best).stream()
                                .filter(other -> alone(other).error().isEmpty())
                                .limit(2L * MOST_PER_PLACE))
                .map(other -> entry(other, mend, probes))
                .toList();
        // The mend from the best whole fix stays first, so that "Apply all" does what the first cards say.
        Ranking<Mend> ranking = new Ranking<>(entries, MOST_PER_PLACE, scope.margin(), probes, scope.weights());
        boolean sure =
                complete && ranking.isSure() && ranking.entries().get(0).fix().equals(mend);
        Stream<Fix> others = ranking.entries().stream()
                .filter(entry -> !probes.agree(entry.matcher(), entries.get(0).matcher()))
                .filter(entry -> apart.containsAll(finds.failing(FoundDrafts.swapped(best.draft(), mend, entry.fix()))))
                .map(entry -> alone(entry.fix()).toFix(Fix.Standing.GUESS));
        List<Example> here = finds.failing().stream()
                .filter(example -> !apart.contains(example) && !without.passes(example))
                .toList();
        return new Places.Place(
                Stream.concat(Stream.of(alone(mend).toFix(sure ? Fix.Standing.SURE : Fix.Standing.GUESS)), others)
                        .toList(),
                problem.linesAmong(here),
                here.stream().allMatch(alone(mend)::passes));
    }

    private Ranking.Entry<Mend> entry(Mend other, Mend mend, Probes probes) {
        Matcher matcher = FoundDrafts.swapped(best.draft(), mend, other).matcher();
        Features features = other.features().and(probes.featuresOf(matcher, other.features()));
        return new Ranking.Entry<>(other, matcher, features, scope.weights().of(features));
    }

    private Draft alone(Mend mend) {
        return best.draft().with(List.of(mend));
    }
}
