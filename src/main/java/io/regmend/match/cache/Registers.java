package io.regmend.match.cache;

import io.regmend.derive.Captures;
import io.regmend.derive.ThetaChange;
import java.util.Arrays;

/** The θ of each path of a cached state, and that of the best match so far. They are changed in place. */
final class Registers {
    private final int lastGroup;
    private final int[] best;
    private int[][] paths = {};
    private int[][] spare = {};

    Registers(int lastGroup) {
        this.lastGroup = lastGroup;
        best = ThetaChange.blank(lastGroup);
    }

    /** Applies a step that read the symbol between the positions {@code before} and {@code after}. */
    void apply(GroupStep step, int before, int after) {
        ThetaChange[] changes = step.changes;
        if (step.ending != null) {
            inherit(step.ending, best);
            step.ending.applyTo(best, before, after);
        }
        if (changes.length > paths.length) {
            paths = grown(paths, changes.length);
            spare = grown(spare, changes.length);
        }
        if (!step.inPlace) {
            for (int i = 0; i < changes.length; i++) {
                inherit(changes[i], spare[i]);
            }
            int[][] old = paths;
            paths = spare;
            spare = old;
        }
        for (int i = 0; i < changes.length; i++) {
            changes[i].applyTo(paths[i], before, after);
        }
    }

    /** The start and the end of each group of the match. */
    int[] best() {
        return Captures.bounds(best);
    }

    private void inherit(ThetaChange change, int[] slots) {
        if (change.parent() != ThetaChange.NEW) {
            System.arraycopy(paths[change.parent()], 0, slots, 0, slots.length);
        }
    }

    private int[][] grown(int[][] rows, int count) {
        int[][] more = Arrays.copyOf(rows, count);
        for (int i = rows.length; i < count; i++) {
            more[i] = ThetaChange.blank(lastGroup);
        }
        return more;
    }
}
