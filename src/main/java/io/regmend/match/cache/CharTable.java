package io.regmend.match.cache;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The commonest cached transitions as one flat array, so that reading a character costs one array access.
 *
 * <p>The table has a row for each of the first states that a run meets, and a column for each Latin-1 character. An
 * entry is the offset of the next state's row. An entry of 0 means that the run has to ask the {@link StateCache}.
 */
final class CharTable {
    static final int COLUMNS = 256;

    /** A state is idle if no path is alive in it. There can be several, one for each {@link AnchorView.Sight}. */
    private static final int IDLE_ROWS = 8;

    /** The idle states have the rows below this offset, so one comparison tells whether a state is idle. */
    static final int FIRST_BUSY = (1 + IDLE_ROWS) * COLUMNS;

    private static final int MOST_ROWS = 1024;

    private final List<@Nullable CachedState> states = new ArrayList<>();
    private int[] entries = new int[0];
    private int idleRows;

    int[] entries() {
        return entries;
    }

    CachedState state(int offset) {
        return Objects.requireNonNull(states.get(offset / COLUMNS));
    }

    void enter(CachedState from, int symbol, CachedState to) {
        if (symbol >= 0 && symbol < COLUMNS && hasRow(from) && hasRow(to)) {
            entries[from.row * COLUMNS + symbol] = to.row * COLUMNS;
        }
    }

    void clear() {
        states.stream().filter(Objects::nonNull).forEach(state -> state.row = 0);
        states.clear();
        idleRows = 0;
        entries = new int[0];
    }

    private boolean hasRow(CachedState state) {
        if (state.row == 0
                && states.size() < MOST_ROWS
                && !(state.dead() && (state.matchedBefore() || idleRows == IDLE_ROWS))) {
            if (states.isEmpty()) {
                states.addAll(Collections.nCopies(FIRST_BUSY / COLUMNS, null));
            }
            state.row = state.dead() ? ++idleRows : states.size();
            if (state.dead()) {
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
