package io.regmend.layout;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {
    static Box around(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public static Box around(List<Point> points) {
        Box box = around(points.get(0), 0, 0);
        for (Point point : points) {
            box = box.union(around(point, 0, 0));
        }
        return box;
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    boolean isCrossedBy(List<Point> line) {
        Rectangle2D area = new Rectangle2D.Double(left, top, width(), height());
        for (int at = 1; at < line.size(); at++) {
            Point from = line.get(at - 1);
            Point to = line.get(at);
            if (area.intersectsLine(from.x(), from.y(), to.x(), to.y())) {
                return true;
            }
        }
        return false;
    }
}
