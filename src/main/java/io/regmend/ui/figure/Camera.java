package io.regmend.ui.figure;

import io.regmend.layout.Box;
import io.regmend.layout.Point;

/** Which point of a drawing is in the middle of the view, and how many pixels one of its units takes. */
record Camera(double x, double y, double scale) {
    private static final double SMALLEST = 0.005;
    private static final double LARGEST = 6;

    /** The largest scale for fitting, so that a drawing of two states does not fill the pane. */
    private static final double LARGEST_FIT = 1.35;

    private static final double CLOSE_UP = 0.8;

    /** Shows all of a drawing in a view of that size. */
    static Camera fitting(Box all, double width, double height) {
        double scale = Math.min(width / all.width(), height / all.height());
        return new Camera(all.centre().x(), all.centre().y(), Math.max(SMALLEST, Math.min(scale, LARGEST_FIT)));
    }

    Camera closeUp() {
        return new Camera(x, y, CLOSE_UP);
    }

    /** The point of the drawing at a pixel. The pixel is measured from the middle of the view. */
    Point pointAt(double right, double down) {
        return new Point(x + right / scale, y + down / scale);
    }

    /** Brings a part into view, by centring it on each axis where it is cut off. Stops at the edge of {@code all}. */
    Camera showing(Box part, Box all, double width, double height) {
        Point centre = part.centre();
        boolean beside = (2 * Math.abs(centre.x() - x) + part.width()) * scale > width;
        boolean beyond = (2 * Math.abs(centre.y() - y) + part.height()) * scale > height;
        return new Camera(
                beside ? inside(centre.x(), all.left(), all.right(), width) : x,
                beyond ? inside(centre.y(), all.top(), all.bottom(), height) : y,
                scale);
    }

    private double inside(double wanted, double least, double most, double pixels) {
        double half = Math.min(pixels / scale, most - least) / 2;
        return Math.max(least + half, Math.min(most - half, wanted));
    }

    /** Moves the picture by so many pixels. */
    Camera panned(double right, double down) {
        return new Camera(x - right / scale, y - down / scale, scale);
    }

    /** Zooms round a pixel, which stays where it is. The pixel is measured from the middle of the view. */
    Camera zoomed(double factor, double right, double down) {
        double next = Math.max(SMALLEST, Math.min(scale * factor, LARGEST));
        return new Camera(x + right / scale, y + down / scale, next).panned(right, down);
    }
}
