package io.regmend.repair;

import io.regmend.derive.Matcher;
import io.regmend.limits.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The best drafts that pass every example, one for each language, best first. */
final class Shortlist {
    /** Each unit of cost makes a fix this many times less likely to be the one that was meant. */
    private static final double ODDS = 6;

    /** {@code rank} is the draft's cost and, in an exercise, that of its language's intricacy. */
    private record Entry(Draft draft, Matcher matcher, double rank) {}

    private static final Comparator<Entry> BEST_FIRST = Comparator.comparingDouble(Entry::rank);

    private final int capacity;
    private final Probes probes;
    private final Optional<Exercise> exercise;
    private final Budget budget;
    private final List<Entry> entries = new ArrayList<>();

    Shortlist(int capacity, Probes probes, Optional<Exercise> exercise, Budget budget) {
        this.capacity = capacity;
        this.probes = probes;
        this.exercise = exercise;
        this.budget = budget;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** What a draft must cost less than to get on the list, if it may cost {@code margin} more than the best. */
    double bar(double margin) {
        if (entries.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double nearBest = entries.get(0).rank + margin;
        return entries.size() < capacity ? nearBest : Math.min(nearBest, entries.get(capacity - 1).rank);
    }

    /** True if the list changed. */
    boolean offer(Draft draft) {
        if (entries.stream().anyMatch(listed -> makesNeedless(listed.draft, draft))) {
            return false;
        }
        double intricacy = exercise.map(found -> found.intricacy(draft)).orElse(0.0);
        Entry entry = new Entry(draft, draft.matcher(budget), draft.cost() + intricacy);
        Optional<Entry> twin = entries.stream()
                .filter(listed ->
                        probes.difference(listed.matcher, entry.matcher).isEmpty())
                .findFirst();
        Comparator<Entry> better =
                BEST_FIRST.thenComparingInt(e -> e.draft.pattern().length());
        if (twin.isPresent() && better.compare(twin.get(), entry) <= 0) {
            return false;
        }
        twin.ifPresent(entries::remove);
        entries.add(entry);
        entries.sort(BEST_FIRST);
        entries.subList(Math.min(capacity, entries.size()), entries.size()).clear();
        return entries.contains(entry);
    }

    List<Fix> fixes(int count) {
        return entries.stream()
                .limit(count)
                .map(entry -> entry.draft.toFix(Phrases.inTurn(entry.draft.descriptions())))
                .toList();
    }

    /** The text whose answer is hardest to guess, going by how likely each fix is. */
    Optional<String> question() {
        if (entries.size() < 2) {
            return Optional.empty();
        }
        double all = entries.stream().mapToDouble(this::likelihood).sum();
        Optional<String> best = Optional.empty();
        double evenest = 0;
        for (String text : probes.texts().stream().filter(probes::looksNatural).toList()) {
            double yes = entries.stream()
                    .filter(entry -> entry.matcher.matches(text))
                    .mapToDouble(this::likelihood)
                    .sum();
            // Earlier probes look more natural, so a later one has to be clearly better.
            if (Math.min(yes, all - yes) > evenest * 1.05 + 1e-9) {
                evenest = Math.min(yes, all - yes);
                best = Optional.of(text);
            }
        }
        return best;
    }

    private double likelihood(Entry entry) {
        return Math.pow(ODDS, entries.get(0).rank - entry.rank);
    }

    /** Whether a draft of several edits says all that a listed one says, and perhaps more on top. */
    private static boolean makesNeedless(Draft listed, Draft draft) {
        return draft.depth() > 1
                && listed.cost() <= draft.cost()
                && draft.descriptions().containsAll(listed.descriptions());
    }
}
