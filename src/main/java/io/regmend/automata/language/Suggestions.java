package io.regmend.automata.language;

import io.regmend.limits.Budget;
import io.regmend.limits.LimitException;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.term.Expression;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * Texts worth trying on a pattern, all verified by the matcher.
 *
 * @param matching texts that match, picked so that each uses alternatives or counts that the earlier ones do not
 * @param nearMisses texts that are one symbol away from a match, picked to fail in different places
 */
public record Suggestions(List<String> matching, List<String> nearMisses) {
    private static final int TRIES = 300;
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** At most {@code count} of each kind, none of them {@code known}. The same seed gives the same texts. */
    public static Suggestions of(
            Expression expression, Mode mode, Set<String> known, int count, long seed, Budget budget) {
        Sampler sampler = new Sampler(expression, new Random(seed));
        Map<String, Set<?>> good = new LinkedHashMap<>();
        Map<String, Set<?>> bad = new LinkedHashMap<>();
        repeat(expression, mode, budget, matcher -> {
            Sampler.Sample sample = sampler.next();
            if (!good.containsKey(sample.text()) && matcher.matches(sample.text())) {
                good.put(sample.text(), sample.decisions());
            }
        });
        Queue<String> origins =
                new ArrayDeque<>(good.isEmpty() ? List.of(sampler.next().text()) : good.keySet());
        repeat(expression, mode, budget, matcher -> {
            origins.add(origins.remove());
            String slipped = sampler.slipped(origins.element());
            matcher.failure(slipped)
                    .ifPresent(failure -> bad.putIfAbsent(slipped, Set.of(List.of(failure.kind(), failure.labels()))));
        });
        return new Suggestions(varied(good, known, count, String::length), varied(bad, known, count, text -> 0));
    }

    /** Makes {@link #TRIES} attempts. If the pattern is slow to match, it stops early and keeps what it has found. */
    private static void repeat(Expression expression, Mode mode, Budget budget, Consumer<Matcher> attempt) {
        Matcher matcher = new Matcher(expression, mode, budget.within(PATIENCE));
        try {
            for (int i = 0; i < TRIES; i++) {
                attempt.accept(matcher);
            }
        } catch (LimitException slow) {
            budget.check();
        }
    }

    /**
     * Picks texts that differ from each other. Each turn takes the text with the most features not yet covered. A tie
     * goes to the lowest in {@code order}.
     */
    private static List<String> varied(
            Map<String, Set<?>> features, Set<String> known, int count, ToIntFunction<String> order) {
        List<String> left = new ArrayList<>(features.keySet());
        left.removeAll(known);
        List<String> taken = new ArrayList<>();
        Set<Object> covered = new HashSet<>();
        while (taken.size() < count && !left.isEmpty()) {
            Comparator<String> fewestNew =
                    Comparator.comparingLong(text -> features.getOrDefault(text, Set.of()).stream()
                            .filter(feature -> !covered.contains(feature))
                            .count());
            String next = Collections.min(left, fewestNew.reversed().thenComparingInt(order));
            left.remove(next);
            taken.add(next);
            covered.addAll(features.getOrDefault(next, Set.of()));
        }
        return List.copyOf(taken);
    }
}
