package io.regmend.derive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one derivative step did to the θ of a path, in a form that holds at any position of any text. It is found by
 * taking the step with an {@link #unknown} θ, and reading what comes out. Without backreferences no rule looks at the
 * values in θ, so the step is the same for all.
 */
public final class ThetaChange {
    /** The parent of a path that began in this step. Its change writes every slot. */
    public static final int NEW = -1;

    // Where a slot gets its value, unless that is from another slot.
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

    /** A θ up to group {@code last}, with a stand-in in each slot that says which slot it is. */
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

    /** Whether it reads no slot, so that of several uses in a row only the last counts. */
    public boolean isAbsolute() {
        return Arrays.stream(sources).allMatch(source -> source < 0);
    }

    /** Only a group's start reads a slot, that of its opening, which comes later. So the change can be made in place. */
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

    /** Its own inverse: the stand-in of a stand-in is the slot. */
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
