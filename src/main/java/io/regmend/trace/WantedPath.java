package io.regmend.trace;

import io.regmend.claim.Claim;
import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.match.Attempt;
import io.regmend.match.Frontier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first path, in the order of priority, that would meet a claim.
 *
 * <p>On "aa", {@code (a*)(a*)} puts both symbols in group 1. A user may claim that it should hold only the first.
 * Another path does just that, but the derivative drops it as a duplicate of the greedy one. So here each path is
 * derived by itself, and paths merge only if they also agree about the claim.
 */
public final class WantedPath {
    private static final int LONGEST = 5_000;
    private static final int MOST_PATHS = 200;

    private record Way(Path path, @Nullable Way before) {}

    private record Key(Derivative rest, boolean opened, boolean captured) {}

    private WantedPath() {}

    /** The path after each step, from step 0 on. The attempt must be one that goes on to the end of the text. */
    public static Optional<List<Path>> of(Attempt attempt, Claim claim) {
        List<Way> ways = List.of(new Way(attempt.first().paths().get(0), null));
        Way best = null;
        int position = attempt.start();
        int stop = Math.min(claim.kind() == Claim.Kind.MATCH ? claim.span().end() : attempt.stop(), position + LONGEST);
        while (!ways.isEmpty() && position <= stop) {
            Map<Key, Way> next = new LinkedHashMap<>();
            for (Way way : ways) {
                StepResult step = attempt.derive(new Frontier(List.of(way.path), position), StepResult.Aim.ALL_PATHS);
                step.sound().forEach(path -> next.putIfAbsent(keyOf(path, claim), new Way(path, way)));
                if (step.nullable() != null
                        && meets(attempt.resolve(step.nullable().captures()).close(0, position), claim)) {
                    best = way;
                    break;
                }
            }
            ways = next.values().stream().limit(MOST_PATHS).toList();
            position = Place.at(attempt.subject(), position).next();
        }
        List<Path> paths = new ArrayList<>();
        for (Way way = best; way != null; way = way.before) {
            paths.add(way.path);
        }
        Collections.reverse(paths);
        return Optional.of(paths).filter(some -> !some.isEmpty());
    }

    private static Key keyOf(Path path, Claim claim) {
        return new Key(
                path.rest(),
                path.captures().opened(claim.group()) == claim.span().start(),
                meets(path.captures(), claim));
    }

    private static boolean meets(Captures theta, Claim claim) {
        return theta.span(claim.group()).equals(Optional.of(claim.span()));
    }
}
