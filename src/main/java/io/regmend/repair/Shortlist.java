package io.regmend.repair;

import io.regmend.automata.Comparison;
import io.regmend.derive.Language;
import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.syntax.SymbolSet;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The best drafts that pass every example, one for each language, cheapest first. */
final class Shortlist {
    /** A comparison stops here, and the two drafts then count as different. */
    private static final int MOST_COMPARED_STATES = 2_000;

    private final int capacity;
    private final Mode mode;
    private final Budget budget;
    private final List<Draft> drafts = new ArrayList<>();

    /** Texts that have told two drafts apart. They tell most others apart too, without a comparison. */
    private final List<String> probes = new ArrayList<>();

    Shortlist(int capacity, Mode mode, Budget budget) {
        this.capacity = capacity;
        this.mode = mode;
        this.budget = budget;
    }

    boolean isEmpty() {
        return drafts.isEmpty();
    }

    /** What a draft must cost less than to get on the list, if it may cost {@code margin} more than the best. */
    double bar(double margin) {
        if (drafts.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double nearBest = drafts.get(0).cost() + margin;
        return drafts.size() < capacity
                ? nearBest
                : Math.min(nearBest, drafts.get(capacity - 1).cost());
    }

    /** True if the list changed. */
    boolean offer(Draft draft) {
        if (drafts.stream().anyMatch(listed -> makesNeedless(listed, draft))) {
            return false;
        }
        Optional<Draft> twin =
                drafts.stream().filter(listed -> sameLanguage(listed, draft)).findFirst();
        Comparator<Draft> better = Comparator.comparingDouble(Draft::cost)
                .thenComparingInt(d -> d.pattern().length());
        if (twin.isPresent() && better.compare(twin.get(), draft) <= 0) {
            return false;
        }
        twin.ifPresent(drafts::remove);
        drafts.add(draft);
        drafts.sort(Comparator.comparingDouble(Draft::cost));
        drafts.subList(Math.min(capacity, drafts.size()), drafts.size()).clear();
        return drafts.contains(draft);
    }

    List<Fix> fixes() {
        return drafts.stream()
                .map(draft -> draft.toFix(Phrases.inTurn(descriptions(draft))))
                .toList();
    }

    /** Whether a draft of several edits says all that a listed one says, and perhaps more on top. */
    private static boolean makesNeedless(Draft listed, Draft draft) {
        return draft.depth() > 1
                && listed.cost() <= draft.cost()
                && descriptions(draft).containsAll(descriptions(listed));
    }

    private static List<Sentence> descriptions(Draft draft) {
        return draft.changes().stream()
                .map(change -> change.description().get())
                .toList();
    }

    private boolean sameLanguage(Draft one, Draft other) {
        if (Language.obstacle(one.expression())
                .or(() -> Language.obstacle(other.expression()))
                .isPresent()) {
            return descriptions(one).equals(descriptions(other));
        }
        Matcher first = new Matcher(one.expression(), mode, budget);
        Matcher second = new Matcher(other.expression(), mode, budget);
        if (probes.stream().anyMatch(probe -> first.matches(probe) != second.matches(probe))) {
            return false;
        }
        Comparison comparison = Comparison.of(
                new Language(one.expression(), mode, budget),
                new Language(other.expression(), mode, budget),
                SymbolSet.ALL,
                MOST_COMPARED_STATES);
        comparison.onlyFirst().ifPresent(probes::add);
        comparison.onlySecond().ifPresent(probes::add);
        return comparison.equal();
    }
}
