package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.syntax.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A match, with what each group captured. Group 0 is the match itself. A text may have a million, so it is small. */
public final class Match {
    private final int[] bounds;

    /** The start and the end of each group in turn, or {@link Captures#UNSET}. The array is not copied. */
    public Match(int... bounds) {
        this.bounds = bounds;
    }

    static Match of(Captures captures) {
        return new Match(captures.reported().bounds());
    }

    public Span span() {
        return new Span(bounds[0], bounds[1]);
    }

    /** How many groups the pattern has, apart from group 0. */
    public int groupCount() {
        return bounds.length / 2 - 1;
    }

    /** Nothing for a group that took no part. */
    public Optional<Span> group(int number) {
        return bounds[2 * number] == Captures.UNSET
                ? Optional.empty()
                : Optional.of(new Span(bounds[2 * number], bounds[2 * number + 1]));
    }

    /** The same match where its text stands later in another. */
    public Match movedBy(int distance) {
        return new Match(Arrays.stream(bounds)
                .map(bound -> bound == Captures.UNSET ? bound : bound + distance)
                .toArray());
    }

    public List<Optional<Span>> groups() {
        return IntStream.rangeClosed(0, groupCount()).mapToObj(this::group).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Match match && Arrays.equals(bounds, match.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    @Override
    public String toString() {
        return groups().toString();
    }
}
