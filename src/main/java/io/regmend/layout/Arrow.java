package io.regmend.layout;

import java.util.List;
import java.util.Optional;

/**
 * An edge as it is drawn.
 *
 * @param points a smooth polyline from the rim of {@code from} to the rim of {@code to}
 */
public record Arrow(int from, int to, List<Point> points, Optional<Text> text) {
    public static final double HEAD_LENGTH = 9;
    private static final double HEAD_WIDTH = 7;

    /** The three corners of the arrowhead at the end of a line. The tip comes first. */
    public static List<Point> head(List<Point> line) {
        Point tip = line.get(line.size() - 1);
        Point back = tip.towards(Curves.along(line, Curves.length(line) - HEAD_LENGTH));
        Point base = tip.plus(back.times(HEAD_LENGTH));
        Point side = back.left().times(HEAD_WIDTH / 2);
        return List.of(tip, base.plus(side), base.minus(side));
    }

    boolean isLoop() {
        return from == to;
    }

    Arrow along(List<Point> line) {
        return new Arrow(from, to, List.copyOf(line), text);
    }

    Arrow withText(Optional<Text> placed) {
        return new Arrow(from, to, points, placed);
    }
}
