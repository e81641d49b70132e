package io.regmend.match;

import java.util.Locale;

/** What the matcher says of a text. */
public enum Verdict {
    MATCH,
    /**
     * More text could make it match, as "a" for {@code ab}. For a pattern with lookarounds, atomic groups or
     * backreferences, this means only that a path is still alive.
     */
    INCOMPLETE,
    MISMATCH;

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
