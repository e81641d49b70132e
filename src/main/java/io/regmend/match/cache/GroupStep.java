package io.regmend.match.cache;

import io.regmend.derive.ThetaChange;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the step into a state does to the groups, like the tags of a tagged DFA. */
final class GroupStep {
    /** The step that changes no group. A cache that does not record groups uses it everywhere. */
    static final GroupStep NONE = new GroupStep(List.of(), null);

    /** One change for each path of the state. */
    final ThetaChange[] changes;

    /** The change for the path that ended in a match before the symbol, if one did. */
    final @Nullable ThetaChange ending;

    /** Whether each path has the same index as its parent, so that no θ has to be copied. */
    final boolean inPlace;

    /** Whether, if the step is taken many times in a row, it is enough to apply only the last one. */
    final boolean onlyLastCounts;

    private GroupStep(List<ThetaChange> changes, @Nullable ThetaChange ending) {
        this.changes = changes.toArray(ThetaChange[]::new);
        this.ending = ending;
        inPlace = IntStream.range(0, changes.size())
                .allMatch(i -> changes.get(i).parent() == i || changes.get(i).parent() == ThetaChange.NEW);
        // An ending reads what the step before it wrote, so with an ending no write may be skipped.
        onlyLastCounts = inPlace
                && changes.stream().allMatch(change -> ending == null ? change.isAbsolute() : change.size() == 0);
    }

    static GroupStep of(List<ThetaChange> changes, @Nullable ThetaChange ending) {
        GroupStep step = new GroupStep(changes, ending);
        return step.inPlace && ending == null && changes.stream().allMatch(change -> change.size() == 0) ? NONE : step;
    }

    /** About how many slots of memory it takes. */
    int size() {
        return Arrays.stream(changes).mapToInt(change -> 2 * change.size() + 16).sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GroupStep step
                && Arrays.equals(changes, step.changes)
                && Objects.equals(ending, step.ending);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(changes) + Objects.hashCode(ending);
    }
}
