package io.regmend.derive;

import io.regmend.derive.StateCache.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The commonest cached transitions as one flat array, so that a character costs one load. It has a row for each of the
 * first states that a run meets, and a column for each Latin-1 character. An entry is the offset of the next state's
 * row, or 0 where the run has to ask the {@link StateCache}.
 */
final class CharTable {
    static final int COLUMNS = 256;

    /** The rows below this offset are kept for the states with no path alive, so that one comparison finds them. */
    static final int FIRST_BUSY = (1 + Anchors.KINDS) * COLUMNS;

    private static final int MOST_ROWS = 1024;

    private final List<@Nullable State> states = new ArrayList<>();
    private int[] entries = new int[0];

    int[] entries() {
        return entries;
    }

    State state(int offset) {
        return Objects.requireNonNull(states.get(offset / COLUMNS));
    }

    void enter(State from, int symbol, State to) {
        if (symbol >= 0 && symbol < COLUMNS && hasRow(from) && hasRow(to)) {
            entries[from.row * COLUMNS + symbol] = to.row * COLUMNS;
        }
    }

    void clear() {
        states.stream().filter(Objects::nonNull).forEach(state -> state.row = 0);
        states.clear();
        entries = new int[0];
    }

    private boolean hasRow(State state) {
        if (state.row == 0 && states.size() < MOST_ROWS && !(state.dead && state.matchedBefore)) {
            if (states.isEmpty()) {
                states.addAll(Collections.nCopies(FIRST_BUSY / COLUMNS, null));
            }
            state.row = state.dead ? 1 + state.context : states.size();
            if (state.dead) {
                states.set(state.row, state);
            } else {
                states.add(state);
            }
            if (entries.length < states.size() * COLUMNS) {
                entries = Arrays.copyOf(entries, 2 * states.size() * COLUMNS);
            }
        }
        return state.row != 0;
    }
}
