package io.regmend.repair.rank;

import io.regmend.match.Matcher;
import io.regmend.repair.Features;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Ranks patterns that pass every example, best first. Of patterns that mean the same, only the best is kept. */
public final class Ranking<T> {

    /** The user is asked a question only if each answer has at least this chance. */
    private static final double LEAST_DOUBT = 0.05;

    /** A fix is sure if it is at least this likely to be right. */
    private static final double SURE = 0.75;

    /** The lead of a fix over its rivals is capped at this. A fix with no rival gets the full amount. */
    private static final double LONGEST_LEAD = 6;

    /** A fix with its cost. {@code features} has both those of the edits and those of the whole pattern. */
    public record Entry<T>(T fix, Matcher matcher, Features features, double cost) {}

    private final List<Entry<T>> entries = new ArrayList<>();
    private final Probes probes;
    private final Weights weights;

    /** Keeps at most {@code most}, and none that costs more than {@code margin} over the best. */
    public Ranking(List<Entry<T>> all, int most, double margin, Probes probes, Weights weights) {
        this.probes = probes;
        this.weights = weights;
        for (Entry<T> entry :
                all.stream().sorted(Comparator.comparingDouble(Entry::cost)).toList()) {
            boolean wanted = entries.isEmpty() || (entries.size() < most && entry.cost <= entries.get(0).cost + margin);
            if (wanted && entries.stream().noneMatch(better -> probes.agree(better.matcher, entry.matcher))) {
                entries.add(entry);
            }
        }
    }

    public List<Entry<T>> entries() {
        return entries;
    }

    /** The evidence on whether the best fix is right, such as its cost and its lead over the others. */
    public Features evidence() {
        return evidence(
                entries.get(0).features, entries.stream().map(Entry::cost).toList());
    }

    /** The evidence for any list of costs, which must be sorted with the lowest first. */
    public static Features evidence(Features best, List<Double> costs) {
        double rivals = costs.stream()
                .skip(1)
                .mapToDouble(cost -> Math.exp(costs.get(0) - cost))
                .sum();
        return Features.NONE
                .with("sure")
                .with("sure.cost", costs.get(0))
                .with("sure.lead", Math.min(LONGEST_LEAD, -Math.log(rivals)))
                .with("sure.steps", best.amount("step"))
                .with("sure.stepsPerExample", Math.max(0, best.amount("step") - best.amount("failing")))
                .with("sure.leftOut", Math.sqrt(best.amount("fit.leftOut")))
                .with("sure.unshown", best.amount("unshown"))
                .with("sure.memorises", Math.min(1, best.amount("not.numbers") + best.amount("shape.number.literal")))
                .with("sure.size", best.amount("size"));
    }

    public static boolean isSure(Features evidence, Weights weights) {
        return 1 / (1 + Math.exp(weights.of(evidence))) >= SURE;
    }

    public boolean isSure() {
        return !entries.isEmpty() && isSure(evidence(), weights);
    }

    /** The best text to ask the user about. Weighted by their likelihood, the fixes are split most evenly on it. */
    public Optional<String> question() {
        if (entries.size() < 2) {
            return Optional.empty();
        }
        List<Variant> texts = probes.variants();
        if (texts.isEmpty()) {
            return probes.compare(entries.get(0).matcher, entries.get(1).matcher)
                    .flatMap(exact -> exact.onlyFirst().or(exact::onlySecond));
        }
        double all = entries.stream().mapToDouble(this::likelihood).sum();
        Optional<String> best = Optional.empty();
        double evenest = LEAST_DOUBT;
        for (int i = 0; i < texts.size(); i++) {
            int probe = i;
            double yes = entries.stream()
                            .filter(entry -> probes.verdicts(entry.matcher).get(probe))
                            .mapToDouble(this::likelihood)
                            .sum()
                    / all;
            // Earlier texts look more natural, so a later one has to be clearly better.
            if (texts.get(i).kind().isNatural() && Math.min(yes, 1 - yes) > evenest * 1.1) {
                evenest = Math.min(yes, 1 - yes);
                best = Optional.of(texts.get(i).text());
            }
        }
        return best;
    }

    private double likelihood(Entry<T> entry) {
        return Math.exp(entries.get(0).cost - entry.cost);
    }
}
