package io.regmend.syntax;

/**
 * Which ends of a pattern, or of some other whole, a part touches. In {@code abc}, the a touches the start, the c
 * touches the end, and the b touches neither.
 */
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

    /** The ends that a child of this part touches, given whether it is the first child and whether it is the last. */
    public Ends inner(boolean first, boolean last) {
        boolean end = hasEnd() && last;
        if (hasStart() && first) {
            return end ? BOTH : START;
        }
        return end ? END : NEITHER;
    }
}
