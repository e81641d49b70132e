package io.regmend.diagram;

import io.regmend.layout.Box;
import io.regmend.layout.Point;
import io.regmend.layout.Text;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.List;

/** A diagram while it is being built. */
final class Yard {
    private static final double MARGIN = 4;
    private static final double LEAD = 16;

    final List<Diagram.Station> stations = new ArrayList<>();
    final List<Diagram.Frame> frames = new ArrayList<>();
    final List<Text> captions = new ArrayList<>();
    private final List<Diagram.Track> tracks = new ArrayList<>();
    private final Budget budget;
    private int junctions;

    Yard(Budget budget) {
        this.budget = budget;
    }

    int junction() {
        budget.spend(1);
        return junctions++;
    }

    /** Adds a track between two junctions. {@code places} lists its corners as x, y, x, y and so on. */
    void join(int from, int to, double... places) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < places.length; i += 2) {
            corners.add(new Point(places[i], places[i + 1]));
        }
        tracks.add(new Diagram.Track(from, to, corners));
    }

    /** Adds a track to a new junction, and returns that junction. */
    int lay(int from, double... places) {
        int to = junction();
        join(from, to, places);
        return to;
    }

    Diagram finish(Expression expression, Section whole) {
        double y = MARGIN + Math.ceil(Math.max(whole.up(), Diagram.END_RADIUS));
        Point start = new Point(MARGIN + Diagram.END_RADIUS, y);
        double left = start.x() + LEAD;
        Point end = new Point(left + whole.width() + LEAD, y);
        int entry = junction();
        int last = whole.build(this, lay(entry, start.x(), y, left, y), left, y);
        Diagram.Line line = new Diagram.Line(entry, lay(last, end.x() - LEAD, y, end.x(), y), start, end);
        Box bounds = new Box(
                0, 0, end.x() + Diagram.END_RADIUS + MARGIN, y + Math.max(whole.down(), Diagram.END_RADIUS) + MARGIN);
        return new Diagram(expression, bounds, line, stations, tracks, frames, captions);
    }
}
