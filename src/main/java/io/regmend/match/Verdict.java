package io.regmend.match;

import java.util.Locale;

/** What the matcher says of a text. */
public enum Verdict {
    MATCH,
    /** More text could make it match. With lookaround, atomic groups or backreferences: a path is still alive. */
    INCOMPLETE,
    MISMATCH;

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
