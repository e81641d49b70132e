package io.regmend.match.cache;

import io.regmend.derive.Subject;

/** A run through cached states that records no groups. It holds the current state and position. */
public final class Scan {
    private final StateCache states;
    private final Subject subject;
    private final String text;
    private CachedState state;
    private int position;
    private CachedState before;
    private int positionBefore;
    private int lastIdle;

    public Scan(StateCache states, Subject subject, int from) {
        this.states = states;
        this.subject = subject;
        this.text = subject.text();
        this.state = states.start();
        this.before = state;
        this.position = from;
        this.positionBefore = from;
        this.lastIdle = from;
    }

    public int position() {
        return position;
    }

    /** In a search: whether no attempt is under way. */
    public boolean isIdle() {
        return state.dead();
    }

    public int lastIdle() {
        return lastIdle;
    }

    /** The state one symbol back. */
    public CachedState before() {
        return before;
    }

    public int positionBefore() {
        return positionBefore;
    }

    /** Reads on as long as a path is alive. Returns true if it got to the end of the text. */
    public boolean runToEnd() {
        while (true) {
            glide(text.length());
            if (position == text.length()) {
                return true;
            }
            CachedState next = peek();
            if (next.dead()) {
                return false;
            }
            take(next);
        }
    }

    /** The state after the next symbol, or after the end of the text. */
    public CachedState peek() {
        return states.nextForTable(state, subject.symbolAt(position), position, subject);
    }

    public void take(CachedState next) {
        before = state;
        positionBefore = position;
        state = next;
        position += Character.charCount(subject.symbolAt(position));
        lastIdle = next.dead() ? position : lastIdle;
    }

    /** Starts afresh further on. */
    public void skipTo(int start) {
        if (start > position) {
            state = states.start();
            position = start;
            lastIdle = start;
        }
    }

    /**
     * Reads on through the {@link CharTable} until an entry is missing or {@code limit} is reached. A long text spends
     * nearly all its time in this loop.
     */
    public void glide(int limit) {
        int row = state.row * CharTable.COLUMNS;
        if (row == 0) {
            return;
        }
        int[] entries = states.table().entries();
        int stop = Math.min(limit, text.length());
        int rowBefore = 0;
        int idle = lastIdle;
        int at = position;
        for (; at < stop; at++) {
            char symbol = text.charAt(at);
            int next = symbol < CharTable.COLUMNS ? entries[row + symbol] : 0;
            if (next == 0) {
                break;
            }
            rowBefore = row;
            row = next;
            // This is "if the row is idle, idle = at + 1", written with the sign bit. On ordinary text the processor
            // would often mispredict a branch.
            idle += (at + 1 - idle) & ((row - CharTable.FIRST_BUSY) >> (Integer.SIZE - 1));
        }
        if (at > position) {
            before = states.table().state(rowBefore);
            positionBefore = at - 1;
            state = states.table().state(row);
            position = at;
            lastIdle = idle;
        }
    }
}
