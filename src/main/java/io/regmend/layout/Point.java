package io.regmend.layout;

/** A place or a direction, in units that are pixels at normal size. {@code y} grows downwards. */
public record Point(double x, double y) {
    static final Point ORIGIN = new Point(0, 0);

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** The direction of length 1 to another point; to the right if they are the same. */
    public Point towards(Point other) {
        double distance = distance(other);
        return distance == 0 ? new Point(1, 0) : other.minus(this).times(1 / distance);
    }

    /** This direction after a quarter turn to the left: right becomes up. */
    public Point left() {
        return new Point(y, -x);
    }

    /** The point part of the way to another. A {@code share} of 0.5 gives the middle. */
    Point between(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }
}
