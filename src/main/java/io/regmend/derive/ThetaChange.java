package io.regmend.derive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one derivative step does to the θ of a path, as a recipe that can be replayed anywhere in any text. For
 * {@code (a)b} and the symbol a, the recipe is "group 1 starts before the symbol and ends after it".
 *
 * <p>To find the recipe, the step is taken once with an {@link #unknown} θ, and the result shows which slots changed.
 * This works only without backreferences. Then no rule looks at the values in θ, so the step treats every θ alike.
 */
public final class ThetaChange {
    /** The parent of a path that began in this step. Such a path inherits nothing, so its change writes every slot. */
    public static final int NEW = -1;

    // Where a slot gets its new value from. A source of 0 or more is the index of another slot.
    private static final int UNSET = -1;
    private static final int BEFORE_SYMBOL = -2;
    private static final int AFTER_SYMBOL = -3;

    private final int parent;
    private final int[] targets;
    private final int[] sources;

    /** The change that led from the unknown θ of the path {@code parent} to {@code after}. */
    public ThetaChange(int parent, Captures after, Place place) {
        int[] slots = after.slots();
        this.parent = parent;
        targets = IntStream.range(0, slots.length)
                .filter(slot -> slots[slot] != standIn(slot))
                .toArray();
        sources =
                Arrays.stream(targets).map(slot -> sourceOf(slots[slot], place)).toArray();
    }

    /**
     * A θ for the groups up to {@code last} whose slots hold stand-ins, not positions. Each stand-in is a negative
     * number that names its slot, so a value that a step copies shows where it came from.
     */
    public static Captures unknown(int last) {
        Captures theta = Captures.upTo(last);
        Arrays.setAll(theta.slots(), ThetaChange::standIn);
        return theta;
    }

    /** The slots of a θ that has captured nothing, to be changed in place. */
    public static int[] blank(int last) {
        return Captures.upTo(last).slots();
    }

    public int parent() {
        return parent;
    }

    /** How many slots it writes. */
    public int size() {
        return targets.length;
    }

    /** Whether the change reads no slot. If such a change is applied many times in a row, only the last time counts. */
    public boolean isAbsolute() {
        return Arrays.stream(sources).allMatch(source -> source < 0);
    }

    /**
     * Applies the change in place. That is safe because no slot is read after it is written: the only copy goes from a
     * group's opening to its start, and the start has the earlier slot.
     */
    public void applyTo(int[] slots, int beforeSymbol, int afterSymbol) {
        for (int i = 0; i < targets.length; i++) {
            int source = sources[i];
            slots[targets[i]] = source >= 0
                    ? slots[source]
                    : source == BEFORE_SYMBOL ? beforeSymbol : source == AFTER_SYMBOL ? afterSymbol : Captures.UNSET;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ThetaChange change
                && parent == change.parent
                && Arrays.equals(targets, change.targets)
                && Arrays.equals(sources, change.sources);
    }

    @Override
    public int hashCode() {
        return (parent * 31 + Arrays.hashCode(targets)) * 31 + Arrays.hashCode(sources);
    }

    /** The stand-in for a slot: -2 for slot 0, -3 for slot 1. Applied to a stand-in, it gives the slot back. */
    private static int standIn(int slot) {
        return Captures.UNSET - 1 - slot;
    }

    private static int sourceOf(int value, Place place) {
        if (value < 0) {
            return value == Captures.UNSET ? UNSET : standIn(value);
        }
        return value == place.position() ? BEFORE_SYMBOL : AFTER_SYMBOL;
    }
}
