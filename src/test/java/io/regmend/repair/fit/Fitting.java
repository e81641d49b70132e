package io.regmend.repair.fit;

import io.regmend.limits.Budget;
import io.regmend.repair.Features;
import io.regmend.repair.Fix;
import io.regmend.repair.rank.Ranking;
import io.regmend.repair.rank.Weights;
import io.regmend.repair.search.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Fits the weights so that right fixes are likely: a conditional logit, held near the priors so that a rare feature
 * is not decided by one case. Then fits the weights of sureness, by logistic regression.
 */
final class Fitting {

    private static final int CANDIDATES = 16;
    private static final double MARGIN = 7;
    private static final int STEPS = 1_500;
    private static final double RATE = 0.02;

    /** How hard each weight is pulled back to its prior. */
    private static final double PULL = 3.5;

    /** The fixes for one case. {@code importance} is that of its file. */
    private record Choice(
            List<Features> fixes,
            List<Boolean> right,
            List<Boolean> meant,
            List<Boolean> harmless,
            double importance,
            boolean formal) {}

    private final Weights priors = Weights.priors();
    private final Map<String, Double> weights = new TreeMap<>(priors.byFeature());
    private final List<Choice> choices = new ArrayList<>();

    void add(List<Case> cases, double importance) {
        Scope scope = new Scope(Scope.USUAL.work(), false, MARGIN, Weights.FITTED);
        choices.addAll(cases.parallelStream()
                .map(one -> {
                    List<Ranking.Entry<Fix>> fixes = scope.ranked(one.problem(), CANDIDATES, Budget.unlimited());
                    return new Choice(
                            fixes.stream().map(Ranking.Entry::features).toList(),
                            fixes.stream()
                                    .map(entry -> one.isRight(entry.fix()))
                                    .toList(),
                            fixes.stream()
                                    .map(entry -> one.isRight(entry.fix()) && one.isMeant(entry.fix()))
                                    .toList(),
                            fixes.stream()
                                    .map(entry -> one.isHarmless(entry.fix()))
                                    .toList(),
                            importance,
                            one.problem().setting().isFormal());
                })
                .filter(choice -> !choice.fixes.isEmpty())
                .toList());
    }

    /** The lines of the weights' file, after its comment. */
    List<String> fit() {
        // Hidden texts pass some fixes that nobody would write, so the very fix that was meant counts once more.
        // Where no fix is right, one that breaks nothing is still better.
        descend((choice, gradient) -> List.of(choice.right, choice.meant, choice.harmless)
                .forEach(good -> addRankingGradient(choice, good, gradient)));
        descend(this::addSurenessGradient);
        return weights.entrySet().stream()
                .filter(weight ->
                        priors.byFeature().containsKey(weight.getKey()) || Math.abs(weight.getValue()) >= 0.05)
                .map(weight -> String.format(
                        Locale.ROOT,
                        "%-34s %6.2f %6.2f",
                        weight.getKey(),
                        priors.of(weight.getKey()),
                        weight.getValue()))
                .toList();
    }

    private void descend(BiConsumer<Choice, Map<String, Double>> slope) {
        Map<String, Double> squares = new HashMap<>();
        for (int step = 0; step < STEPS; step++) {
            Map<String, Double> gradient = new HashMap<>();
            choices.forEach(choice -> slope.accept(choice, gradient));
            double rate = RATE * (STEPS - step) / STEPS;
            gradient.forEach((name, amount) -> {
                double pulled = amount + PULL * (weights.getOrDefault(name, 0.0) - priors.of(name));
                double scale = squares.merge(name, pulled * pulled, (old, now) -> 0.95 * old + 0.05 * now);
                double next = weights.getOrDefault(name, 0.0) - rate * pulled / Math.sqrt(scale + 1e-6);
                // What was judged to speak against a fix may turn out not to matter, but it never speaks for it.
                weights.put(name, name.startsWith("edit.") || next * priors.of(name) >= 0 ? next : 0);
            });
        }
    }

    /** A case from a theory course teaches nothing about words and numbers, so it moves only the weights of its own. */
    private void addRankingGradient(Choice choice, List<Boolean> good, Map<String, Double> gradient) {
        double[] odds = choice.fixes.stream()
                .mapToDouble(features -> Math.exp(-new Weights(weights).of(features)))
                .toArray();
        double all = Arrays.stream(odds).sum();
        double right = IntStream.range(0, odds.length)
                .filter(good::get)
                .mapToDouble(i -> odds[i])
                .sum();
        for (int i = 0; i < odds.length && right > 0; i++) {
            double pull = choice.importance * ((good.get(i) ? odds[i] / right : 0) - odds[i] / all);
            choice.fixes.get(i).amounts().forEach((name, amount) -> {
                if (!choice.formal || name.contains("formal") || name.contains("afresh")) {
                    gradient.merge(name, pull * amount, Double::sum);
                }
            });
        }
    }

    private void addSurenessGradient(Choice choice, Map<String, Double> gradient) {
        if (choice.formal) {
            return;
        }
        Weights now = new Weights(weights);
        List<Double> costs = choice.fixes.stream().map(now::of).toList();
        int best = costs.indexOf(Collections.min(costs));
        Features evidence =
                Ranking.evidence(choice.fixes.get(best), costs.stream().sorted().toList());
        double error = (choice.right.get(best) ? 1 : 0) - 1 / (1 + Math.exp(now.of(evidence)));
        evidence.amounts()
                .forEach((name, amount) -> gradient.merge(name, choice.importance * error * amount, Double::sum));
    }
}
