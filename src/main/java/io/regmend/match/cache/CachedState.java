package io.regmend.match.cache;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A state of the cached DFA: the derivatives that are alive after a symbol. It also records whether a match ended just
 * before that symbol, since a step finds ν and ∂ together.
 */
public final class CachedState implements Transition {
    static final CachedState[] NO_STATES = {};
    static final Transition[] NO_TRANSITIONS = {};

    final List<Derivative> lists;
    private final boolean matchedBefore;
    private final boolean dead;

    /** What the anchors see in the symbol that led to this state. */
    final AnchorView.Sight sight;

    /** The state's row in the {@link CharTable}, or 0 if it has none. */
    int row;

    private final int hash;

    @Nullable
    CachedState[] next = NO_STATES;

    @Nullable
    Transition[] guarded = NO_TRANSITIONS;

    /** Whether a search begins one more attempt at the next symbol. */
    final boolean startsAttempts;

    final GroupStep groups;

    CachedState(
            List<Derivative> lists,
            boolean matchedBefore,
            AnchorView.Sight sight,
            boolean startsAttempts,
            GroupStep groups) {
        this.startsAttempts = startsAttempts;
        this.groups = groups;
        this.lists = lists;
        this.sight = sight;
        this.matchedBefore = matchedBefore;
        this.dead = lists.isEmpty();
        this.hash = Objects.hash(lists, matchedBefore, sight, startsAttempts, groups);
    }

    public List<Path> paths() {
        return paths(Captures.NONE);
    }

    List<Path> paths(Captures theta) {
        List<Path> paths = new ArrayList<>(lists.size() + 1);
        lists.forEach(list -> paths.add(new Path(list, theta)));
        return paths;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CachedState state
                && matchedBefore == state.matchedBefore
                && startsAttempts == state.startsAttempts
                && sight.equals(state.sight)
                && groups.equals(state.groups)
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
