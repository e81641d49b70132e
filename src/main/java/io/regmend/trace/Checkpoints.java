package io.regmend.trace;

import io.regmend.derive.Captures;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.match.Attempt;
import io.regmend.match.Frontier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the paths after any step of an attempt, without keeping them all in memory.
 *
 * <p>A first pass runs the attempt, and saves the paths at a checkpoint every 1,024 steps or sooner. To show step
 * 1,500, the block of steps from the checkpoint before it is derived again.
 *
 * <p>The first pass also finds the <em>chosen path</em>. That is the path that matched or, if none did, the first of
 * those that got furthest.
 */
final class Checkpoints {
    private static final int STEPS_PER_BLOCK = 1024;
    private static final int PATHS_PER_BLOCK = 32_768;
    private static final int CACHED_BLOCKS = 4;

    /** The paths after a step. {@code chosen} is the index of the chosen path among them, or -1 after it has ended. */
    record Moment(Frontier frontier, int chosen) {}

    /** {@code ancestors} has, for each path, the index of the one that it comes from at the checkpoint before. */
    private static final class Checkpoint {
        final Frontier frontier;
        final int[] ancestors;

        Checkpoint(Frontier frontier, int[] ancestors) {
            this.frontier = frontier;
            this.ancestors = ancestors;
        }
    }

    private final Attempt attempt;
    private final TreeMap<Integer, Checkpoint> checkpoints = new TreeMap<>();

    /** By step, the index of the chosen path. There is an entry for each checkpoint on its way, and for its end. */
    private final TreeMap<Integer, Integer> chosen = new TreeMap<>();

    private final Map<Integer, List<Moment>> blocks = new LinkedHashMap<>();
    private @Nullable Captures matched;
    private int lastStep;

    Checkpoints(Attempt attempt) {
        this.attempt = attempt;
        Frontier frontier = attempt.first();
        int[] ancestors = {0};
        int chosenStep = 0;
        int chosenPath = 0;
        int chosenAncestor = 0;
        int load = PATHS_PER_BLOCK;
        for (int step = 0; !frontier.paths().isEmpty(); step++) {
            if (load >= PATHS_PER_BLOCK) {
                checkpoints.put(step, new Checkpoint(frontier, ancestors));
                ancestors = IntStream.range(0, ancestors.length).toArray();
                load = 0;
            }
            load += Math.max(frontier.paths().size(), PATHS_PER_BLOCK / STEPS_PER_BLOCK);
            StepResult derivation = attempt.derive(frontier, attempt.aim());
            boolean atStop = frontier.position() >= attempt.stop();
            Path accepted = atStop || attempt.isOpenEnded() ? derivation.nullable() : null;
            if (accepted != null || matched == null) {
                chosenStep = step;
                chosenPath = accepted == null ? 0 : accepted.parent();
                chosenAncestor = ancestors[chosenPath];
                matched = accepted == null ? null : accepted.captures().close(0, frontier.position());
                lastStep = matched != null || atStop ? step : step + 1;
            }
            if (atStop) {
                break;
            }
            ancestors = Path.inherit(ancestors, derivation.sound());
            frontier = after(frontier, derivation);
        }
        followBack(chosenStep, chosenPath, chosenAncestor);
    }

    int lastStep() {
        return lastStep;
    }

    /** The captures of the match, or null if there is none. */
    @Nullable
    Captures matched() {
        return matched == null ? null : matched.reported();
    }

    Moment at(int step) {
        Map.Entry<Integer, Checkpoint> checkpoint = checkpoints.floorEntry(Objects.checkIndex(step, lastStep + 1));
        List<Moment> block = blocks.remove(checkpoint.getKey());
        if (block == null) {
            block = replay(checkpoint.getKey(), checkpoint.getValue().frontier);
        }
        blocks.put(checkpoint.getKey(), block);
        if (blocks.size() > CACHED_BLOCKS) {
            blocks.remove(blocks.keySet().iterator().next());
        }
        return block.get(step - checkpoint.getKey());
    }

    private void followBack(int step, int path, int ancestor) {
        int index = ancestor;
        for (Map.Entry<Integer, Checkpoint> checkpoint :
                checkpoints.headMap(step, true).descendingMap().entrySet()) {
            chosen.put(checkpoint.getKey(), index);
            index = checkpoint.getValue().ancestors[index];
        }
        chosen.put(step, path);
    }

    private List<Moment> replay(int first, Frontier start) {
        int last = Math.min(lastStep, Objects.requireNonNullElse(checkpoints.higherKey(first), lastStep));
        List<Frontier> frontiers = new ArrayList<>(List.of(start));
        for (int step = first; step < last; step++) {
            Frontier frontier = frontiers.get(step - first);
            frontiers.add(after(frontier, attempt.derive(frontier, attempt.aim())));
        }
        Moment[] moments = new Moment[frontiers.size()];
        int index = -1;
        for (int step = last; step >= first; step--) {
            Frontier frontier = frontiers.get(step - first);
            index = chosen.getOrDefault(step, index);
            moments[step - first] = new Moment(frontier, index);
            index = index < 0 ? index : frontier.paths().get(index).parent();
        }
        return List.of(moments);
    }

    private Frontier after(Frontier frontier, StepResult derivation) {
        return new Frontier(
                derivation.sound(),
                Place.at(attempt.subject(), frontier.position()).next());
    }
}
