package io.regmend.diagram;

import io.regmend.layout.Point;

/**
 * A part of a diagram that knows its size, and can then be put anywhere. The line enters at its left edge and leaves at
 * its right, at one height.
 *
 * @param up how far it reaches above that line, and {@code down} how far below
 */
record Section(double width, double up, double down, Builder builder) {
    /** Nothing at all. */
    static final Section NONE = new Section(0, 0, 0, (yard, entry, at) -> entry);

    interface Builder {
        /** Adds the section with its entry at a junction and a point, and gives the junction of its exit. */
        int build(Yard yard, int entry, Point at);
    }

    int build(Yard yard, int entry, double x, double y) {
        return builder.build(yard, entry, new Point(x, y));
    }
}
