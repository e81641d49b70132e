package io.regmend.layout;

import io.regmend.automata.Automaton.Role;
import java.util.List;
import java.util.Optional;

/**
 * A state as it is drawn: a rectangle with {@link #corner() round corners}. A short name gives a circle, and a long
 * name gives a pill shape.
 *
 * @param id the state's index in its automaton
 * @param name the lines inside the shape
 * @param hasHiddenNeighbours whether some of its edges are not drawn; its caption then ends in an ellipsis
 */
public record StateShape(
        int id,
        Point centre,
        double width,
        double height,
        Role role,
        boolean accepting,
        List<Text> name,
        Optional<Text> caption,
        boolean hasHiddenNeighbours) {
    /** The radius of a circle. */
    public static final double RADIUS = 22;

    /** How far inside the rim the second line of an accepting state runs. */
    public static final double RING_GAP = 4;

    private static final double GUARD_CORNER = 4;

    /** The radius of the corners. A guard is a box, since it reads no symbol. */
    public double corner() {
        return role == Role.GUARD ? GUARD_CORNER : RADIUS;
    }

    public Box box() {
        return Box.around(centre, width, height);
    }

    /** The distance of a point from the rim, which is negative inside. */
    public double distance(Point point) {
        double x = Math.abs(point.x() - centre.x()) - width / 2 + corner();
        double y = Math.abs(point.y() - centre.y()) - height / 2 + corner();
        return new Point(Math.max(x, 0), Math.max(y, 0)).distance(Point.ORIGIN)
                + Math.min(Math.max(x, y), 0)
                - corner();
    }

    /** The point that an edge to {@code other} aims from: the centre of a circle, or of the nearer end of a pill. */
    Point anchor(Point other) {
        double reach = Math.max(0, width - height) / 2;
        return new Point(Math.max(centre.x() - reach, Math.min(centre.x() + reach, other.x())), centre.y());
    }

    StateShape at(Point place) {
        Point by = place.minus(centre);
        List<Text> lines = name.stream().map(line -> line.shifted(by)).toList();
        Optional<Text> beneath = caption.map(text -> text.shifted(by));
        return new StateShape(id, place, width, height, role, accepting, lines, beneath, hasHiddenNeighbours);
    }

    StateShape withCaption(Optional<Text> text) {
        return new StateShape(id, centre, width, height, role, accepting, name, text, hasHiddenNeighbours);
    }
}
