package io.regmend.ui.figure;

import io.regmend.layout.Box;
import io.regmend.layout.Point;

/** Which point of a drawing is in the middle of the view, and how many pixels one of its units takes. */
record Camera(double x, double y, double scale) {
    private static final double SMALLEST = 0.005;
    private static final double LARGEST = 6;

    /** A drawing of two states should not fill the pane. */
    private static final double LARGEST_FIT = 1.35;

    /** Below this scale nothing can be read, and a close-up is of more use than the whole. */
    private static final double LEAST_LEGIBLE = 0.3;

    private static final double CLOSE_UP = 0.75;

    /** Shows all of a drawing in a view of that size. */
    static Camera fitting(Box all, double width, double height) {
        double scale = Math.min(width / all.width(), height / all.height());
        return new Camera(all.centre().x(), all.centre().y(), Math.max(SMALLEST, Math.min(scale, LARGEST_FIT)));
    }

    boolean isLegible() {
        return scale >= LEAST_LEGIBLE;
    }

    Camera closeUp() {
        return new Camera(x, y, CLOSE_UP);
    }

    /** The point of the drawing at a pixel, given from the middle of the view. */
    Point pointAt(double right, double down) {
        return new Point(x + right / scale, y + down / scale);
    }

    /** Centres on a part of the drawing along each axis on which it is out of view. */
    Camera showing(Box part, double width, double height) {
        Point centre = part.centre();
        boolean beside = (2 * Math.abs(centre.x() - x) + part.width()) * scale > width;
        boolean beyond = (2 * Math.abs(centre.y() - y) + part.height()) * scale > height;
        return new Camera(beside ? centre.x() : x, beyond ? centre.y() : y, scale);
    }

    /** Moves the picture by so many pixels. */
    Camera panned(double right, double down) {
        return new Camera(x - right / scale, y - down / scale, scale);
    }

    /** Zooms round a pixel, given from the middle of the view, which stays where it is. */
    Camera zoomed(double factor, double right, double down) {
        double next = Math.max(SMALLEST, Math.min(scale * factor, LARGEST));
        return new Camera(x + right / scale, y + down / scale, next).panned(right, down);
    }
}
