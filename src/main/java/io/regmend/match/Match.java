package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.syntax.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A match, with what each group captured. Group 0 is the match itself. The bounds are kept in one plain array, because
 * a text may have a million matches.
 */
public final class Match {
    private final int[] bounds;
    private final int attemptStart;

    /** The start and the end of each group in turn, or {@link Captures#UNSET}. The array is not copied. */
    public Match(int... bounds) {
        this(bounds[0], bounds);
    }

    private Match(int attemptStart, int[] bounds) {
        this.attemptStart = attemptStart;
        this.bounds = bounds;
    }

    /** For captures whose group 0 is not closed yet. */
    static Match of(Captures captures, int start, int end) {
        return new Match(
                start,
                captures.with(0, new Span(Math.max(start, captures.start(0)), end))
                        .reported()
                        .bounds());
    }

    /**
     * Where the attempt began. With {@code \K} that is before the span: {@code a\Kb} begins at the a, but reports only
     * the b.
     */
    public int attemptStart() {
        return attemptStart;
    }

    public Span span() {
        return new Span(bounds[0], bounds[1]);
    }

    /** How many groups the pattern has, apart from group 0. */
    public int groupCount() {
        return bounds.length / 2 - 1;
    }

    /** What a group captured, or nothing if it took no part in the match. */
    public Optional<Span> group(int number) {
        return bounds[2 * number] == Captures.UNSET
                ? Optional.empty()
                : Optional.of(new Span(bounds[2 * number], bounds[2 * number + 1]));
    }

    /** The same match with all its offsets moved, for when its text is a part of a longer text. */
    public Match movedBy(int distance) {
        return new Match(
                attemptStart + distance,
                Arrays.stream(bounds)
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
