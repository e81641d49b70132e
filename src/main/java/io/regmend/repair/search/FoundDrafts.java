package io.regmend.repair.search;

import io.regmend.limits.Budget;
import io.regmend.repair.Example;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs the search and holds its results: drafts that pass every example, and the best that set some apart. */
final class FoundDrafts {

    private static final int MOST_SEARCHES = 4;
    private static final int MOST_RIVALS = 12;

    private final Scope scope;
    private final Draft original;
    private final List<Example> all;
    private final List<Example> failing;
    private final Budget budget;
    private List<Example> selected;
    private Beam beam;

    FoundDrafts(Draft original, List<Example> all, Scope scope, Budget budget) {
        this.original = original;
        this.all = all;
        this.scope = scope;
        this.budget = budget;
        failing = failing(original);
        selected = Selection.of(all, failing, original);
        beam = new Beam(original, selected, scope, budget);
    }

    /** The examples that the user's pattern fails. */
    List<Example> failing() {
        return failing;
    }

    List<Example> selected() {
        return selected;
    }

    boolean wasHurried() {
        return beam.wasHurried();
    }

    /**
     * Searches on the selected examples. If the best draft fails others, selects some of those too and starts again.
     */
    void search() {
        beam.search();
        for (int search = 1; search < MOST_SEARCHES; search++) {
            List<Example> unseen = selected.size() == all.size()
                    ? List.of()
                    : attempts()
                            .findFirst()
                            .map(best -> Selection.varied(
                                    failing(best.draft()).stream()
                                            .filter(example -> !selected.contains(example))
                                            .toList(),
                                    best.draft()))
                            .orElse(List.of());
            if (unseen.isEmpty()) {
                return;
            }
            List<Example> more =
                    Stream.concat(selected.stream(), unseen.stream()).toList();
            Beam again = new Beam(original, more, scope, budget);
            // If time runs out here, the last search still stands.
            again.search();
            selected = more;
            beam = again;
        }
    }

    /** The finished attempts, cheapest first. Mends that turned out to be needless have been removed. */
    Stream<PartialFix> attempts() {
        return beam.done().stream()
                .sorted(Comparator.comparingDouble(PartialFix::cost))
                .map(this::pruned);
    }

    /** The other mends that could replace one, without making any of the remaining mends needless. */
    List<Mend> othersFor(Mend mend, PartialFix attempt) {
        List<Mend> rest = attempt.draft().without(mend).mends();
        return beam.rivalsOf(mend).stream()
                .filter(rival -> !rival.equals(mend) && rest.stream().noneMatch(rival::touches))
                .limit(MOST_RIVALS)
                .filter(rival -> {
                    Draft swapped = swapped(attempt.draft(), mend, rival);
                    return passes(swapped, attempt.apart())
                            && rest.stream().noneMatch(other -> passes(swapped.without(other), attempt.apart()));
                })
                .toList();
    }

    static Draft swapped(Draft draft, Mend mend, Mend rival) {
        return draft.with(draft.mends().stream()
                .map(other -> other.equals(mend) ? rival : other)
                .toList());
    }

    /** All the examples that a draft fails, selected or not, in their original order. */
    List<Example> failing(Draft draft) {
        return draft.error().isPresent()
                ? all
                : all.stream().filter(example -> !draft.passes(example)).toList();
    }

    boolean passesAll(Draft draft) {
        return draft.error().isEmpty()
                && Stream.concat(selected.stream(), all.stream()).allMatch(draft::passes);
    }

    private PartialFix pruned(PartialFix attempt) {
        Draft draft = attempt.draft();
        for (Mend mend : attempt.draft().mends()) {
            Draft fewer = draft.without(mend);
            draft = (!fewer.mends().isEmpty() || !attempt.apart().isEmpty()) && passes(fewer, attempt.apart())
                    ? fewer
                    : draft;
        }
        List<Example> apart =
                attempt.apart().stream().filter(Predicate.not(draft::passes)).toList();
        return new PartialFix(
                draft, List.of(), apart, scope.weights().of(draft.features().and(beam.apart(apart.size()))), 0);
    }

    private boolean passes(Draft draft, List<Example> apart) {
        return draft.error().isEmpty()
                && selected.stream().allMatch(example -> apart.contains(example) || draft.passes(example));
    }
}
