package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.Subject;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Matches by taking one derivative step for each symbol (Definition 4).
 *
 * <p>On the text "ab", the pattern {@code ab*} derives by a to {@code b*}, and by b to {@code b*} again. That is
 * nullable, so the text matches. This run carries θ and caches no states, so it works for every pattern.
 */
record PlainRun(Subpattern pattern, Subject subject) {
    /** Where a match ends, and what it captured. */
    record End(int position, Captures captures) {}

    /** The captures of the first match that starts at {@code from} and ends at {@code to}, or null if there is none. */
    @Nullable
    Captures exactly(int from, int to, Captures captures) {
        return exactly(new Frontier(List.of(pattern.deriver().start(captures)), from), to);
    }

    /** The same, but continues paths that are already under way. */
    @Nullable
    Captures exactly(Frontier from, int to) {
        Frontier last = advance(from, to);
        if (last.position() != to) {
            return null;
        }
        Path nullable = pattern.deriver()
                .derive(last.paths(), Place.at(subject, to), StepResult.Aim.FIRST_MATCH)
                .nullable();
        return nullable == null ? null : nullable.captures();
    }

    /** Derives the paths up to position {@code to}. If a symbol would end them all, it stops before that symbol. */
    Frontier advance(Frontier from, int to) {
        List<Path> paths = from.paths();
        int position = from.position();
        while (position < to) {
            Place place = Place.at(subject, position);
            List<Path> next = pattern.deriver()
                    .derive(paths, place, StepResult.Aim.ALL_PATHS)
                    .sound();
            if (next.isEmpty()) {
                break;
            }
            paths = next;
            position = place.next();
        }
        return new Frontier(paths, position);
    }

    /** The match that starts at a position and that a backtracking engine finds first, or null. */
    @Nullable
    End first(int from, Captures captures) {
        return run(new Frontier(List.of(pattern.deriver().start(captures)), from), captures, false);
    }

    /** Searches from a position on for the leftmost match, or gives null. In its θ, group 0 is still open. */
    @Nullable
    End search(int from, Captures captures) {
        return run(new Frontier(new ArrayList<>(), from), captures, true);
    }

    /**
     * The attempt that reads the most, among those that start in a range. All of them must fail. A tie goes to the
     * earliest.
     *
     * <p>An earlier attempt has priority, so the first path that is alive always belongs to the attempt that has read
     * the most.
     */
    Span longestAttempt(Span starts) {
        Captures blank = Captures.upTo(pattern.expression().hasBackreferences() ? groupCount() : 0);
        Span longest = Span.at(starts.start());
        List<Path> paths = new ArrayList<>();
        int position = starts.start();
        while (position < starts.end()) {
            Place place = Place.at(subject, position);
            paths.add(pattern.deriver().start(blank.open(0, position)));
            paths = pattern.deriver()
                    .derive(paths, place, StepResult.Aim.ALL_PATHS)
                    .sound();
            position = place.next();
            if (!paths.isEmpty() && position - paths.get(0).captures().opened(0) > longest.length()) {
                longest = new Span(paths.get(0).captures().opened(0), position);
            }
        }
        return longest;
    }

    /** The first match at a position that is not empty, or null. */
    @Nullable
    End firstNotEmpty(int from, Captures captures) {
        Place place = Place.at(subject, from);
        List<Path> paths = pattern.deriver()
                .derive(List.of(pattern.deriver().start(captures)), place, StepResult.Aim.ALL_PATHS)
                .sound();
        return paths.isEmpty() ? null : run(new Frontier(paths, place.next()), captures, false);
    }

    private @Nullable End run(Frontier from, Captures captures, boolean searching) {
        List<Path> paths = from.paths();
        End best = null;
        int position = from.position();
        while (true) {
            if (searching && best == null) {
                paths.add(pattern.deriver().start(captures.open(0, position)));
            }
            Place place = Place.at(subject, position);
            StepResult step = pattern.deriver().derive(paths, place, StepResult.Aim.FIRST_MATCH);
            if (step.nullable() != null) {
                best = new End(position, step.nullable().captures());
            }
            paths = step.sound();
            if (place.symbol() == Place.END || (paths.isEmpty() && (best != null || !searching))) {
                return best;
            }
            position = place.next();
        }
    }

    private int groupCount() {
        return pattern.expression().syntax().groupCount();
    }
}
