package io.regmend.repair;

import io.regmend.derive.Failure;
import io.regmend.derive.Matcher;
import io.regmend.derive.Moves;
import io.regmend.limits.Budget;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.term.Label;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is wrong with a draft, as far as a few of its failing examples show.
 *
 * @param slips in the texts that should match and do not
 * @param tooNarrow whether there is such a text: one that only an atomic group stops has no slips
 * @param tooWide whether a text that should not match does
 * @param distance how far the draft is from passing, in slips
 */
record Blame(Outline outline, List<Slip> slips, boolean tooNarrow, boolean tooWide, double distance) {
    private static final int MOST_LOCATED = 4;

    /** A text that cannot be aligned counts as this many slips. */
    private static final double FAR = 8;

    static Blame of(Draft draft, List<Examples.Example> failing, Matcher matcher, Budget budget) {
        List<String> rejected = failing.stream()
                .filter(Examples.Example::shouldMatch)
                .map(Examples.Example::text)
                .sorted(Comparator.comparingInt(String::length))
                .toList();
        Moves moves = new Moves(draft.expression());
        Set<Slip> slips = new LinkedHashSet<>();
        double distance = 0;
        int located = Math.min(MOST_LOCATED, rejected.size());
        for (int i = 0; i < located; i++) {
            String text = rejected.get(located == 1 ? 0 : i * (rejected.size() - 1) / (located - 1));
            Optional<Alignment> alignment =
                    Alignment.of(moves, text, matcher.mode(), Alignment.Pricing.FEW_SLIPS, budget);
            slips.addAll(alignment.map(Alignment::slips).orElseGet(() -> atFailure(matcher, text)));
            if (alignment.filter(found -> found.distance() > 1).isPresent()) {
                Alignment.of(moves, text, matcher.mode(), Alignment.Pricing.FEW_SYMBOLS, budget)
                        .ifPresent(other -> slips.addAll(other.slips()));
            }
            distance += Math.max(1, alignment.map(Alignment::distance).orElse(FAR)) * rejected.size() / located;
        }
        int accepted = failing.size() - rejected.size();
        return new Blame(
                new Outline(draft.expression().syntax()),
                List.copyOf(slips),
                located > 0,
                accepted > 0,
                distance + accepted);
    }

    Notation notation() {
        return outline.notation();
    }

    /** Without an alignment, the slip is taken to be one symbol at the place where the last path ended. */
    private static List<Slip> atFailure(Matcher matcher, String text) {
        Failure failure = matcher.failure(text).orElseThrow();
        String found = failure.at() < text.length() ? Character.toString(text.codePointAt(failure.at())) : "";
        Optional<Label> before = failure.stranded().get(0).label();
        return failure.labels().stream()
                .limit(MOST_LOCATED)
                .flatMap(label -> Stream.of(
                        new Slip(List.of(label), found, before, Optional.empty()),
                        new Slip(List.of(label), "", before, Optional.empty()),
                        new Slip(List.of(), found, before, Optional.of(label))))
                .filter(slip -> !(slip.isExtra() && slip.isMissing()))
                .toList();
    }
}
