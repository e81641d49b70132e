package io.regmend.repair.rank;

import io.regmend.automata.language.Alphabet;
import io.regmend.automata.language.Comparison;
import io.regmend.automata.language.Language;
import io.regmend.automata.language.Sampler;
import io.regmend.limits.Budget;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.repair.Example;
import io.regmend.repair.Features;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Extra texts beyond the examples. They show what else a fix starts or stops matching. */
public final class Probes {

    /** An exact comparison gives up after this many states, and then proves nothing. */
    private static final int MOST_COMPARED_STATES = 400;

    /** With more labels than this, fixes are compared only on texts, which is quicker. */
    private static final int MOST_COMPARED_LABELS = 30;

    private static final int MOST_MODELS = 3;
    static final int LONGEST_MODEL = 300;
    private static final int TOKENS_ROUND_A_FAILURE = 3;
    private static final int TOKENS_ELSEWHERE = 8;
    private static final int SAMPLES = 16;

    /**
     * A variant of an example. The flags say whether the example should match, whether the old pattern fails the
     * example, and whether the old pattern matches the variant.
     */
    private record Probe(Variant variant, boolean ofWanted, boolean ofFailing, boolean matched) {}

    private final Optional<Matcher> original;
    private final boolean formal;
    private final Budget budget;
    private final List<Probe> probes = new ArrayList<>();
    private final IdentityHashMap<Matcher, BitSet> verdicts = new IdentityHashMap<>();
    private final IdentityHashMap<Matcher, List<String>> samples = new IdentityHashMap<>();
    private final boolean leaks;
    private final boolean misses;
    private final int failures;

    /** Whether any example should match. */
    private final boolean shown;

    private final List<String> missed;
    private final Spills spills;

    /** {@code original} is empty if the old pattern cannot be read. */
    public Probes(Optional<Matcher> original, List<Example> examples, boolean formal, Budget budget) {
        this.original = original;
        this.formal = formal;
        this.budget = budget;
        Map<Boolean, List<Example>> passing = examples.stream()
                .collect(Collectors.partitioningBy(
                        example -> original.filter(example::passes).isPresent()));
        List<Example> failing = passing.getOrDefault(false, List.of());
        failures = failing.size();
        shown = examples.stream().anyMatch(Example::shouldMatch);
        misses = failing.stream().anyMatch(Example::shouldMatch);
        leaks = !failing.stream().allMatch(Example::shouldMatch);
        missed = failing.stream()
                .filter(example ->
                        !formal && example.shouldMatch() && example.text().length() <= LONGEST_MODEL)
                .map(Example::text)
                .limit(MOST_MODELS - 1)
                .toList();
        spills = Spills.of(failing, passing.getOrDefault(true, List.of()));
        Set<String> known = examples.stream().map(Example::text).collect(Collectors.toCollection(HashSet::new));
        if (!formal) {
            vary(failing.stream(), true, known);
            vary(passing.getOrDefault(true, List.of()).stream().filter(Example::shouldMatch), false, known);
        }
    }

    /**
     * The features of a fix as a whole: what it does to variants of the examples, and to texts of the old pattern.
     *
     * @param edits the features of its edits; if they correct a misspelling, losing the old matches costs nothing
     */
    public Features featuresOf(Matcher fix, Features edits) {
        boolean misspelled = edits.has("respelling") && misses;
        String mode = fix.mode() == Mode.SEARCH ? ".search" : "";
        BitSet matching = verdicts(fix);
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < probes.size(); i++) {
            effectOn(probes.get(i), matching.get(i))
                    .filter(effect -> !misspelled || !effect.startsWith("probe.loses"))
                    .ifPresent(effect ->
                            counts.merge(effect.startsWith("probe.gains") ? effect + mode : effect, 1, Integer::sum));
        }
        Features features = Fit.of(fix, missed).with("fit.spills", !formal && spills.areCausedBy(fix));
        for (Map.Entry<String, Integer> count : counts.entrySet()) {
            features = features.with(count.getKey(), Math.log1p(count.getValue()));
        }
        List<String> old = original.map(this::samplesOf).orElse(List.of());
        double lost = old.stream().filter(text -> !fix.matches(text)).count() / (double) Math.max(1, old.size());
        return features.with(leaks ? "probe.lost.narrowing" : "probe.lost.widening", misspelled ? 0 : Math.sqrt(lost))
                .with("unshown", !shown)
                .with(
                        "size",
                        original.map(before ->
                                        Math.log1p(before.expression().labels().size()))
                                .orElse(0.0))
                .with(
                        "probe.lostAll",
                        !misspelled && lost == 1 && !edits.has("edit.escape.dot") && !edits.has("edit.escape.dots"))
                .and(edits.has("requires") ? Features.NONE : nearMissFeatures(matching))
                .with("failing", failures)
                .with(
                        "probe.empty",
                        (!formal || fix.mode() == Mode.SEARCH)
                                && fix.matches("")
                                && original.filter(before -> !before.matches(""))
                                        .isPresent());
    }

    /** The variants of the examples. Those that differ nearest to a failure come first. */
    List<Variant> variants() {
        return probes.stream().map(Probe::variant).toList();
    }

    /** Whether two patterns seem to mean the same: no text is found that only one of them matches. */
    public boolean agree(Matcher one, Matcher other) {
        return verdicts(one).equals(verdicts(other))
                && onlyIn(one, other).findAny().isEmpty()
                && onlyIn(other, one).findAny().isEmpty()
                && (one.expression().labels().size() > MOST_COMPARED_LABELS
                        || compare(one, other)
                                .map(exact ->
                                        exact.onlyFirst().or(exact::onlySecond).isEmpty())
                                .orElse(true));
    }

    /** Texts that only the first pattern matches: variants of examples, then random texts. The plainest come first. */
    Stream<String> onlyIn(Matcher inside, Matcher outside) {
        Stream<String> variants = verdicts(inside).stream()
                .filter(i -> !verdicts(outside).get(i))
                .mapToObj(i -> probes.get(i).variant)
                .sorted(Comparator.comparing(Variant::kind))
                .map(Variant::text);
        Stream<String> random = Stream.of(inside)
                .flatMap(matcher -> samplesOf(matcher).stream()
                        .filter(text -> !outside.matches(text))
                        .sorted(Comparator.comparingInt(String::length)));
        return Stream.concat(variants, random);
    }

    /** Compares two patterns by their automata. The result is empty if either has no exact automaton. */
    Optional<Comparison> compare(Matcher one, Matcher other) {
        return compare(one, other, MOST_COMPARED_STATES);
    }

    Optional<Comparison> compare(Matcher one, Matcher other, int mostStates) {
        if (Stream.of(one, other)
                .anyMatch(side -> Language.obstacle(side.expression()).isPresent())) {
            return Optional.empty();
        }
        return Optional.of(Comparison.of(
                new Language(one.expression(), one.mode(), budget),
                new Language(other.expression(), other.mode(), budget),
                Alphabet.of(one.expression(), other.expression()),
                mostStates));
    }

    /** Which of the {@link #variants} a pattern matches. */
    BitSet verdicts(Matcher matcher) {
        return verdicts.computeIfAbsent(matcher, same -> {
            BitSet matching = new BitSet();
            IntStream.range(0, probes.size())
                    .filter(i -> matcher.matches(probes.get(i).variant.text()))
                    .forEach(matching::set);
            return matching;
        });
    }

    /**
     * Penalises a fix that rejects too much. A text that should not match is usually a near miss, so some of its
     * variants should still match. This does not apply to a fix that requires a part which the text lacks.
     */
    private Features nearMissFeatures(BitSet matching) {
        int[] near = IntStream.range(0, probes.size())
                .filter(i -> !probes.get(i).ofWanted && probes.get(i).matched)
                .toArray();
        long kept = Arrays.stream(near).filter(matching::get).count();
        return near.length == 0
                ? Features.NONE
                : Features.NONE
                        .with(shown ? "probe.keepsNone" : "probe.keepsNone.unshown", kept == 0)
                        .with(
                                shown ? "probe.keepsFew" : "probe.keepsFew.unshown",
                                Math.log((near.length + 1.0) / (kept + 1)));
    }

    private static Optional<String> effectOn(Probe probe, boolean matches) {
        String kind = probe.variant.kind().name().toLowerCase(Locale.ROOT);
        boolean broken = !probe.variant.kind().isOfTheSameKind();
        if (!probe.ofWanted) {
            return Optional.of("probe.leaks." + kind).filter(effect -> matches && !broken);
        }
        if (probe.matched != matches) {
            return Optional.of((matches ? "probe.gains." : "probe.loses.") + kind);
        }
        return Optional.of("probe.misses." + kind).filter(effect -> !matches && !broken && probe.ofFailing);
    }

    private List<String> samplesOf(Matcher matcher) {
        return samples.computeIfAbsent(matcher, same -> {
            Sampler sampler = new Sampler(matcher.expression(), new Random(0));
            return Stream.generate(() -> sampler.next().text())
                    .limit(formal ? 0 : SAMPLES)
                    .filter(matcher::matches)
                    .toList();
        });
    }

    private void vary(Stream<Example> examples, boolean failing, Set<String> known) {
        examples.filter(example -> example.text().length() <= LONGEST_MODEL)
                .limit(MOST_MODELS)
                .forEach(example -> {
                    OptionalInt at = original.map(old -> old.failurePosition(example.text()))
                            .orElse(OptionalInt.empty());
                    for (Variant variant : Variant.of(
                            example.text(),
                            at.orElse(example.text().length() / 2),
                            at.isPresent() ? TOKENS_ROUND_A_FAILURE : TOKENS_ELSEWHERE)) {
                        if (known.add(variant.text())) {
                            probes.add(new Probe(
                                    variant,
                                    example.shouldMatch(),
                                    failing,
                                    original.filter(old -> old.matches(variant.text()))
                                            .isPresent()));
                        }
                    }
                });
    }
}
