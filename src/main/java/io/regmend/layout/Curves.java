package io.regmend.layout;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** The shapes that an edge can take, as polylines from rim to rim, and their geometry. */
final class Curves {
    /** How far a loop stands out from its state. */
    static final double LOOP_HEIGHT = 28;

    private static final int SEGMENTS = 28;
    private static final int BISECTIONS = 24;
    private static final double WIDEST_CORNER = 60;

    private Curves() {}

    static List<Point> straight(StateShape from, StateShape to) {
        return clipped(List.of(from.anchor(to.centre()), to.anchor(from.centre())), from, to);
    }

    /**
     * An arc that bends {@code height} to the left of the straight line, or to the right if that is negative.
     *
     * @param shoulder the share of the way at which the arc is pulled outwards; a smaller one makes a squarer arc
     */
    static List<Point> arc(StateShape from, StateShape to, double height, double shoulder) {
        Point start = from.anchor(to.centre());
        Point end = to.anchor(from.centre());
        // A cubic curve reaches three quarters of the way to its control points.
        Point out = start.towards(end).left().times(height * 4 / 3);
        Point first = start.between(end, shoulder).plus(out);
        Point second = end.between(start, shoulder).plus(out);
        return clipped(cubic(start, first, second, end, SEGMENTS), from, to);
    }

    /** A loop on one side of a state. {@code direction} has length 1 and points to that side. */
    static List<Point> loop(StateShape node, Point direction) {
        Point far = node.centre().plus(direction.times(node.width() + node.height()));
        Point inside = Math.abs(direction.x()) < 0.1 ? node.centre() : node.anchor(far);
        Point foot = rim(node, inside, far).minus(direction.times(6));
        Point out = direction.times((LOOP_HEIGHT + 6) * 4 / 3);
        Point side = direction.left();
        List<Point> curve = cubic(
                foot.plus(side.times(6)),
                foot.plus(out).plus(side.times(38)),
                foot.plus(out).minus(side.times(38)),
                foot.minus(side.times(6)),
                SEGMENTS);
        return clipped(curve, node, node);
    }

    /** The line through some bends, with its corners rounded. */
    static List<Point> through(StateShape from, List<Point> bends, StateShape to) {
        List<Point> corners = new ArrayList<>(List.of(from.anchor(bends.get(0))));
        corners.addAll(bends);
        corners.add(to.anchor(bends.get(bends.size() - 1)));
        List<Point> line = new ArrayList<>(List.of(corners.get(0)));
        for (int at = 1; at < corners.size() - 1; at++) {
            Point corner = corners.get(at);
            Point before = cut(corner, corners.get(at - 1));
            Point after = cut(corner, corners.get(at + 1));
            line.addAll(cubic(before, before.between(corner, 0.67), after.between(corner, 0.67), after, 6));
        }
        line.add(corners.get(corners.size() - 1));
        return clipped(line, from, to);
    }

    static double length(List<Point> line) {
        double length = 0;
        for (int at = 1; at < line.size(); at++) {
            length += line.get(at - 1).distance(line.get(at));
        }
        return length;
    }

    /** The point at a distance along a line. A distance that is out of range gives the nearer end. */
    static Point along(List<Point> line, double distance) {
        double left = Math.max(0, distance);
        for (int at = 1; at < line.size(); at++) {
            double step = line.get(at - 1).distance(line.get(at));
            if (left < step) {
                return line.get(at - 1).between(line.get(at), left / step);
            }
            left -= step;
        }
        return line.get(line.size() - 1);
    }

    static double distance(List<Point> line, Point point) {
        double least = Double.MAX_VALUE;
        for (int at = 1; at < line.size(); at++) {
            Point a = line.get(at - 1);
            Point b = line.get(at);
            least = Math.min(least, Line2D.ptSegDistSq(a.x(), a.y(), b.x(), b.y(), point.x(), point.y()));
        }
        return Math.sqrt(least);
    }

    static int crossings(List<Point> line, List<Point> other, Box otherBox) {
        int crossings = 0;
        for (int at = 1; at < line.size(); at++) {
            Point a = line.get(at - 1);
            Point b = line.get(at);
            boolean near = otherBox.overlaps(Box.around(a, 0, 0).union(Box.around(b, 0, 0)));
            for (int next = 1; near && next < other.size(); next++) {
                Point c = other.get(next - 1);
                Point d = other.get(next);
                if (Line2D.linesIntersect(a.x(), a.y(), b.x(), b.y(), c.x(), c.y(), d.x(), d.y())) {
                    // Count once only, because a crossing at a joint touches two segments.
                    crossings++;
                    break;
                }
            }
        }
        return crossings;
    }

    private static Point cut(Point corner, Point neighbour) {
        return corner.plus(corner.towards(neighbour).times(Math.min(WIDEST_CORNER, corner.distance(neighbour) / 2)));
    }

    private static List<Point> cubic(Point a, Point b, Point c, Point d, int segments) {
        List<Point> points = new ArrayList<>();
        for (int step = 0; step <= segments; step++) {
            double t = (double) step / segments;
            Point middle = b.between(c, t);
            points.add(a.between(b, t).between(middle, t).between(middle.between(c.between(d, t), t), t));
        }
        return points;
    }

    /** Cuts off the ends of a line that starts inside one state and ends inside another. */
    private static List<Point> clipped(List<Point> line, StateShape from, StateShape to) {
        int first = 1;
        while (first < line.size() - 1 && from.distance(line.get(first)) <= 0) {
            first++;
        }
        int last = line.size() - 2;
        while (last >= first && to.distance(line.get(last)) <= 0) {
            last--;
        }
        List<Point> points = new ArrayList<>(List.of(rim(from, line.get(first - 1), line.get(first))));
        points.addAll(line.subList(first, last + 1));
        points.add(rim(to, line.get(last + 1), line.get(last)));
        return points;
    }

    private static Point rim(StateShape node, Point inside, Point outside) {
        Point in = inside;
        Point out = outside;
        for (int step = 0; step < BISECTIONS; step++) {
            Point middle = in.between(out, 0.5);
            if (node.distance(middle) <= 0) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return out;
    }
}
