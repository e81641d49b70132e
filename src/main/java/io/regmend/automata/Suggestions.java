package io.regmend.automata;

import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * Texts worth trying on a pattern, all verified by the matcher.
 *
 * @param matching each takes some alternative or count that the ones before it do not
 * @param nearMisses each is one symbol away from a match, and fails in a place of its own where there are enough
 */
public record Suggestions(List<String> matching, List<String> nearMisses) {
    private static final int TRIES = 300;

    /** At most {@code count} of each kind, none of them {@code known}. The same seed gives the same texts. */
    public static Suggestions of(
            Expression expression, Mode mode, Set<String> known, int count, long seed, Budget budget) {
        Matcher matcher = new Matcher(expression, mode, budget);
        Sampler sampler = new Sampler(expression, new Random(seed));
        Map<String, Set<?>> good = new LinkedHashMap<>();
        List<String> all = new ArrayList<>();
        for (int i = 0; i < TRIES; i++) {
            Sampler.Sample sample = sampler.next();
            all.add(sample.text());
            if (!good.containsKey(sample.text()) && matcher.matches(sample.text())) {
                good.put(sample.text(), sample.decisions());
            }
        }
        List<String> origins = good.isEmpty() ? all : List.copyOf(good.keySet());
        Map<String, Set<?>> bad = new LinkedHashMap<>();
        for (int i = 0; i < TRIES; i++) {
            String slipped = sampler.slipped(origins.get(i % origins.size()));
            matcher.failure(slipped)
                    .ifPresent(failure -> bad.putIfAbsent(slipped, Set.of(List.of(failure.kind(), failure.labels()))));
        }
        return new Suggestions(varied(good, known, count, String::length), varied(bad, known, count, text -> 0));
    }

    /** Takes in turn the text with the most features that none taken so far has, and of those the lowest in {@code order}. */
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
