package io.regmend.derive;

import io.regmend.term.Term;

/** An anchor, boundary or lookaround that a path met at a position, and whether it held. */
public final class GuardTest {
    private final Captures captures;
    private final Term.Guard guard;
    private final int position;
    private final boolean held;

    public GuardTest(Term.Guard guard, int position, Captures captures, boolean held) {
        this.guard = guard;
        this.position = position;
        this.captures = captures;
        this.held = held;
    }

    /** θ of the path that met it. */
    public Captures captures() {
        return captures;
    }

    public Term.Guard guard() {
        return guard;
    }

    public int position() {
        return position;
    }

    public boolean held() {
        return held;
    }
}
