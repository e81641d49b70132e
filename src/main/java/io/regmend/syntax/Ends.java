package io.regmend.syntax;

/** Which ends of a pattern, or of some other whole, a part touches: nothing comes before it, or nothing after it. */
public enum Ends {
    NEITHER,
    START,
    END,
    BOTH;

    public boolean hasStart() {
        return this == START || this == BOTH;
    }

    public boolean hasEnd() {
        return this == END || this == BOTH;
    }

    /** For a part inside this one, which may be the first in it, and may be the last. */
    public Ends inner(boolean first, boolean last) {
        boolean end = hasEnd() && last;
        if (hasStart() && first) {
            return end ? BOTH : START;
        }
        return end ? END : NEITHER;
    }
}
