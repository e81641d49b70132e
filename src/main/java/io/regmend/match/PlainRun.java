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

/** Matches by one derivative step per symbol (Definition 4), with θ. It serves any pattern. */
record PlainRun(Subpattern pattern, Subject subject) {
    /** Where a match ends, and what it captured. */
    record End(int position, Captures captures) {}

    /** The captures of the first match from one position to another, or null. */
    @Nullable
    Captures exactly(int from, int to, Captures captures) {
        return exactly(new Frontier(List.of(pattern.deriver().start(captures)), from), to);
    }

    /** The same for paths that are under way. */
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

    /** Goes on up to a position, or to the last one before it at which a path is alive. */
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

    /** The leftmost such match from a position on, or null. Group 0 is open where it starts. */
    @Nullable
    End search(int from, Captures captures) {
        return run(new Frontier(new ArrayList<>(), from), captures, true);
    }

    /**
     * Of the attempts that start in a range and all fail, the one that reads the most; the first of several. An earlier
     * attempt has priority, so the first path alive is always that of the longest.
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
