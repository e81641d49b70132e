package io.regmend.ui.examples;

import io.regmend.syntax.Span;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.Verdicts;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which examples the lists show: all, those that fail, or those that fail at one place of the pattern. */
public record ExampleFilter(boolean failingOnly, Optional<Span> place) {
    public static final ExampleFilter ALL = new ExampleFilter(false, Optional.empty());
    public static final ExampleFilter FAILING = new ExampleFilter(true, Optional.empty());

    public static ExampleFilter at(Span place) {
        return new ExampleFilter(true, Optional.of(place));
    }

    /** The indexes of the examples to show. One that has no verdict yet is shown, since it may just have been typed. */
    int[] apply(Side side, List<String> texts, Verdicts verdicts) {
        return IntStream.range(0, texts.size())
                .filter(index -> !failingOnly || lets(side, texts.get(index), verdicts))
                .toArray();
    }

    private boolean lets(Side side, String text, Verdicts verdicts) {
        Outcome outcome = verdicts.outcome(side, text);
        return outcome == Outcome.UNKNOWN
                || (outcome == Outcome.FAILS
                        && (place.isEmpty()
                                || verdicts.failures(text).stream()
                                        .anyMatch(spot -> spot.place().equals(place.get()))));
    }
}
