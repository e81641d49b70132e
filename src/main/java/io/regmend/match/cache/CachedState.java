package io.regmend.match.cache;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The derivatives alive after a symbol, and whether a match ended just before that symbol. */
public final class CachedState implements Transition {
    static final CachedState[] NO_STATES = {};
    static final Transition[] NO_TRANSITIONS = {};

    final List<Derivative> lists;
    private final boolean matchedBefore;
    private final boolean dead;

    /** What the anchors can tell of that symbol. */
    final AnchorView.Sight sight;

    /** Its row in the {@link CharTable}, or 0. */
    int row;

    private final int hash;

    @Nullable
    CachedState[] next = NO_STATES;

    @Nullable
    Transition[] guarded = NO_TRANSITIONS;

    CachedState(List<Derivative> lists, boolean matchedBefore, AnchorView.Sight sight) {
        this.lists = lists;
        this.sight = sight;
        this.matchedBefore = matchedBefore;
        this.dead = lists.isEmpty();
        this.hash = (2 * lists.hashCode() + (matchedBefore ? 1 : 0)) * 31 + sight.hashCode();
    }

    public List<Path> paths() {
        List<Path> paths = new ArrayList<>(lists.size() + 1);
        lists.forEach(list -> paths.add(new Path(list, Captures.NONE)));
        return paths;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CachedState state
                && matchedBefore == state.matchedBefore
                && sight.equals(state.sight)
                && lists.equals(state.lists);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Whether no path is alive. */
    public boolean dead() {
        return dead;
    }

    public boolean matchedBefore() {
        return matchedBefore;
    }
}
