package io.regmend.diagram;

import io.regmend.layout.Point;
import java.util.List;

/** Turns a track into an SVG path with round corners. The window draws the same path. */
public final class RoundCorners {
    private static final double RADIUS = 8;

    private RoundCorners() {}

    public static String pathOf(Diagram.Track track) {
        List<Point> corners = track.corners();
        StringBuilder path = new StringBuilder("M").append(spelled(corners.get(0)));
        for (int i = 1; i < corners.size() - 1; i++) {
            Point corner = corners.get(i);
            Point before = corners.get(i - 1);
            Point after = corners.get(i + 1);
            // A stretch between two corners gives half of its length to each.
            double radius = Math.min(
                    RADIUS,
                    Math.min(
                            distance(corner, before) / (i == 1 ? 1 : 2),
                            distance(corner, after) / (i == corners.size() - 2 ? 1 : 2)));
            if (radius > 0) {
                path.append(" L").append(spelled(towards(corner, before, radius)));
                path.append(" Q").append(spelled(corner)).append(' ').append(spelled(towards(corner, after, radius)));
            }
        }
        return path.append(" L")
                .append(spelled(corners.get(corners.size() - 1)))
                .toString();
    }

    /** Adding the two differences is enough, because every stretch is horizontal or vertical. */
    private static double distance(Point one, Point other) {
        return Math.abs(one.x() - other.x()) + Math.abs(one.y() - other.y());
    }

    private static Point towards(Point from, Point to, double length) {
        return new Point(
                from.x() + Math.signum(to.x() - from.x()) * length, from.y() + Math.signum(to.y() - from.y()) * length);
    }

    private static String spelled(Point point) {
        return Math.round(point.x()) + "," + Math.round(point.y());
    }
}
