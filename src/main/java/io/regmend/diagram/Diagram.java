package io.regmend.diagram;

import io.regmend.layout.Box;
import io.regmend.layout.Point;
import io.regmend.layout.Text;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import java.util.List;
import java.util.Optional;

/**
 * A railroad diagram, laid out. A text runs from the left, along the tracks and through the stations. Tracks and
 * stations meet at junctions, and each junction is known by a number.
 *
 * @param line the main line, whose start and end are marked in the drawing
 */
public record Diagram(
        Expression expression,
        Box bounds,
        Line line,
        List<Station> stations,
        List<Track> tracks,
        List<Frame> frames,
        List<Text> captions) {
    public static final double FONT_SIZE = 13;
    public static final double CAPTION_SIZE = 11;
    public static final double END_RADIUS = 5;

    /** Where a pattern, or the body of a lookaround, begins and ends. */
    public record Line(int entry, int exit, Point start, Point end) {}

    /**
     * A box that reads symbols, or tests a position.
     *
     * @param stops its labels; a run of literals such as {@code abc} has one for each symbol, and other boxes have
     *     one
     */
    public record Station(Kind kind, Box box, String text, List<Stop> stops, int entry, int exit) {
        /** What a station stands for, which decides its shape. */
        public enum Kind {
            LITERAL,
            CLASS,
            ANCHOR
        }

        public double corner() {
            return kind == Kind.CLASS ? box.height() / 2 : kind == Kind.LITERAL ? 3 : 0;
        }
    }

    /** A label, and the area of the station that shows it. */
    public record Stop(int label, Box box) {}

    /** A way from one junction to another that reads nothing. Its corners are drawn round. */
    public record Track(int from, int to, List<Point> corners) {}

    /**
     * A dashed box round a group.
     *
     * @param group the number of a capturing group, else 0
     * @param lookaround present if the group is a lookaround, whose body is only tested and reads nothing
     */
    public record Frame(Box box, Text caption, Span span, int group, Optional<Lookaround> lookaround) {}

    /** The label of a lookaround, the junctions before and after it, and the way inside it. */
    public record Lookaround(int label, int entry, int exit, Line inside) {}

    /** Lays out a pattern. Linear in the pattern. */
    public static Diagram of(Expression expression, Budget budget) {
        return new Yard(budget)
                .finish(
                        expression,
                        new Sections(expression).of(expression.syntax().root()));
    }
}
