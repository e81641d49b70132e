package io.regmend.diagram;

import io.regmend.layout.Point;

/**
 * A part of a diagram that knows its size, and can then be put anywhere. The line enters at its left edge and leaves at
 * its right edge, at the same height.
 *
 * @param up how far the section reaches above that line
 * @param down how far it reaches below
 */
record Section(double width, double up, double down, Builder builder) {
    /** The empty section, which draws nothing. */
    static final Section NONE = new Section(0, 0, 0, (yard, entry, at) -> entry);

    interface Builder {
        /** Adds the section to the yard, starting at a junction and a point. Returns the junction of its exit. */
        int build(Yard yard, int entry, Point at);
    }

    int build(Yard yard, int entry, double x, double y) {
        return builder.build(yard, entry, new Point(x, y));
    }
}
