package io.regmend.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What has been drawn so far, and how much a new line or text would clash with it. */
final class DrawnSoFar {
    /** The space between a text and the state or edge that it belongs to. */
    static final double GAP = 3;

    /** The cost of a clash that would mislead, such as an edge through a state. Untidy clashes cost far less. */
    static final double FORBIDDEN = 1000;

    private static final double CROSSING = 10;
    private static final double CLEARANCE = 6;
    private static final int NO_STATE = -1;

    /** Only this many lines are remembered, because comparing every line with every other is quadratic. */
    private static final int MOST_LINES = 160;

    private record Line(List<Point> points, Box box) {}

    private record Reservation(Box box, int loopAt) {
        /**
         * The cost of crossing this place. A state's own edges pay less to cross its loop, as they need its rim too.
         */
        double cost(Arrow arrow) {
            boolean othersLoop = loopAt != NO_STATE && loopAt != arrow.from() && loopAt != arrow.to();
            return (othersLoop ? 2.5 : 0.7) * CROSSING;
        }
    }

    private final List<StateShape> nodes;
    private final List<Box> shapes;
    private final List<Line> lines = new ArrayList<>();
    private final List<Box> texts = new ArrayList<>();
    private final List<Reservation> reserved = new ArrayList<>();

    DrawnSoFar(List<StateShape> nodes) {
        this.nodes = nodes;
        this.shapes = nodes.stream().map(node -> node.box().grown(CLEARANCE)).toList();
    }

    void add(List<Point> line) {
        if (lines.size() < MOST_LINES && !line.isEmpty()) {
            lines.add(new Line(line, Box.around(line).grown(2 * CLEARANCE)));
        }
    }

    void add(Text text) {
        texts.add(text.box().grown(1));
    }

    /** Keeps texts out of a loop, because a text there would look like the loop's own. */
    void fill(List<Point> loop) {
        texts.add(Box.around(loop).grown(-CLEARANCE));
    }

    /** Reserves the best place for a text. An edge can still cross that place, but at a cost. */
    void reserve(Text text) {
        reserved.add(new Reservation(text.box().grown(GAP), NO_STATE));
    }

    /** Reserves the best place for a loop. Crossing it costs more, because a loop has fewer other places to go. */
    void reserveLoop(int state, Box box) {
        reserved.add(new Reservation(box, state));
    }

    /** How badly a line for this arrow would clash. Counting stops once the cost reaches {@code enough}. */
    double cost(Arrow arrow, List<Point> line, double enough) {
        Box box = Box.around(line).grown(1);
        double cost = hitsState(arrow, line) ? FORBIDDEN : 0;
        for (int at = 0; at < reserved.size() && cost < enough && !arrow.isLoop(); at++) {
            Reservation place = reserved.get(at);
            cost += place.box.overlaps(box) && place.box.isCrossedBy(line) ? place.cost(arrow) : 0;
        }
        double length = Curves.length(line);
        List<Point> probes = Stream.of(0.25, 0.5, 0.75)
                .map(share -> Curves.along(line, share * length))
                .toList();
        for (int at = 0; at < lines.size() && cost < enough; at++) {
            cost += lines.get(at).box.overlaps(box) ? clash(line, probes, lines.get(at)) : 0;
        }
        return cost;
    }

    /**
     * How badly a text would clash. Counting stops once the cost reaches {@code enough}.
     *
     * @param own the line that the text belongs to; empty for a caption
     */
    double cost(Text text, List<Point> own, double enough) {
        Box box = text.box();
        // Two texts side by side would be read as one.
        Box wide = Box.around(text.centre(), box.width() + 4 * CLEARANCE, box.height());
        double cost = 0;
        for (Box other : texts) {
            if (other.overlaps(box)) {
                return FORBIDDEN;
            }
            cost += !own.isEmpty() && other.overlaps(wide) ? 0.3 * CROSSING : 0;
        }
        for (int at = 0; at < nodes.size(); at++) {
            if (shapes.get(at).overlaps(box) && touches(nodes.get(at), box)) {
                return FORBIDDEN;
            }
        }
        for (int at = 0; at < lines.size() && cost < enough; at++) {
            Line line = lines.get(at);
            if (line.box.overlaps(box) && box.grown(GAP + CLEARANCE).isCrossedBy(line.points)) {
                // A text that is merely near another edge could still be mistaken for the text of that edge.
                boolean confusing = !own.isEmpty() && !own.equals(line.points);
                cost += box.grown(1).isCrossedBy(line.points) ? 2 * CROSSING : confusing ? 0.2 * CROSSING : 0;
            }
        }
        return Math.min(cost, FORBIDDEN - 1);
    }

    /** Whether a line runs through or grazes a state other than its own two. */
    boolean hitsState(Arrow arrow, List<Point> line) {
        Box box = Box.around(line).grown(1);
        for (int at = 0; at < nodes.size(); at++) {
            StateShape node = nodes.get(at);
            if (shapes.get(at).overlaps(box)
                    && node.id() != arrow.from()
                    && node.id() != arrow.to()
                    && shapes.get(at).isCrossedBy(line)
                    && (node.width() > 2 * node.corner()
                            || Curves.distance(line, node.centre()) < node.corner() + CLEARANCE)) {
                return true;
            }
        }
        return false;
    }

    /** The cost of two lines that cross, run side by side, or end so close together that their heads merge. */
    private static double clash(List<Point> line, List<Point> probes, Line other) {
        double cost = CROSSING * Curves.crossings(line, other.points, other.box);
        long beside = probes.stream()
                .filter(probe -> Curves.distance(other.points, probe) < 2 * CLEARANCE)
                .count();
        cost += beside > 1 ? beside * CROSSING : 0;
        for (Point end : List.of(line.get(0), line.get(line.size() - 1))) {
            double apart = Math.min(
                    end.distance(other.points.get(0)), end.distance(other.points.get(other.points.size() - 1)));
            cost += 2 * Math.max(0, Arrow.HEAD_LENGTH - apart);
        }
        return cost;
    }

    private static boolean touches(StateShape node, Box box) {
        Point nearest = new Point(
                Math.max(box.left(), Math.min(box.right(), node.centre().x())),
                Math.max(box.top(), Math.min(box.bottom(), node.centre().y())));
        return node.distance(nearest) < 1;
    }
}
