package io.regmend.layout;

import java.util.ArrayList;
import java.util.List;

/** Puts each text on the best free spot beside its state or edge. No text ever lies on a state or another text. */
final class TextPlacement {
    private static final double[] SHARES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.12, 0.88};

    /** A priority number stays about this near the start of its edge, because the choice is made there. */
    private static final double PRIORITY_REACH = 44;

    private static final double COST_OF_NEXT_SPOT = 0.25;

    private final DrawnSoFar sheet;

    TextPlacement(DrawnSoFar sheet) {
        this.sheet = sheet;
    }

    StateShape captioned(StateShape node) {
        return node.withCaption(node.caption().map(text -> place(text, spots(node, text), List.of())));
    }

    Arrow lettered(Arrow arrow) {
        return arrow.withText(arrow.text().map(text -> place(text, spots(arrow, text), arrow.points())));
    }

    /** Where the text of an edge goes if nothing is in the way. */
    static Text preferred(Arrow arrow, Text text) {
        return text.at(spots(arrow, text).get(0));
    }

    private static List<Point> spots(StateShape node, Text text) {
        double down = node.height() / 2 + DrawnSoFar.GAP + text.height() / 2;
        double aside = text.width() / 2 + node.width() / 2 - StateShape.RADIUS / 2;
        List<Point> spots = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            for (double x : new double[] {0, -aside / 3, aside / 3, -aside * 2 / 3, aside * 2 / 3}) {
                spots.add(node.centre().plus(new Point(x, side * down)));
            }
            for (double x : new double[] {-aside - StateShape.RADIUS / 3, aside + StateShape.RADIUS / 3}) {
                spots.add(node.centre().plus(new Point(x, side * (down - StateShape.RADIUS / 3))));
            }
        }
        return spots;
    }

    private static List<Point> spots(Arrow arrow, Text text) {
        List<Point> line = arrow.points();
        double length = Curves.length(line);
        List<Point> spots = new ArrayList<>();
        if (text.size() == Text.SMALL_SIZE && !arrow.isLoop()) {
            for (double share : new double[] {0.35, 0.6, 0.9, 1.3, 1.8}) {
                spots.addAll(beside(line, Math.min(share * PRIORITY_REACH, 0.7 * length), text));
            }
        }
        for (double share : SHARES) {
            spots.addAll(beside(line, share * length, text).subList(0, arrow.isLoop() ? 1 : 2));
        }
        return spots;
    }

    /** The spots on both sides of a line: first the outer side of a bow, or the upper side of a straight line. */
    private static List<Point> beside(List<Point> line, double distance, Text text) {
        Point on = Curves.along(line, distance);
        Point normal = Curves.along(line, distance - 2)
                .towards(Curves.along(line, distance + 2))
                .left();
        Point bulge = on.minus(line.get(0).between(line.get(line.size() - 1), 0.5));
        double outwards = bulge.x() * normal.x() + bulge.y() * normal.y();
        boolean flip = Math.abs(outwards) > 1 ? outwards < 0 : normal.y() > 0;
        double reach =
                (Math.abs(normal.x()) * text.width() + Math.abs(normal.y()) * text.height()) / 2 + DrawnSoFar.GAP;
        Point offset = normal.times(flip ? -reach : reach);
        return List.of(on.plus(offset), on.minus(offset));
    }

    private Text place(Text text, List<Point> spots, List<Point> own) {
        Text best = text.at(spots.get(0));
        double least = Double.MAX_VALUE;
        boolean free = false;
        for (int at = 0; at < spots.size() && at * COST_OF_NEXT_SPOT < least; at++) {
            Text tried = text.at(spots.get(at));
            double clash = sheet.cost(tried, own, least);
            if (clash < DrawnSoFar.FORBIDDEN && clash + at * COST_OF_NEXT_SPOT < least) {
                least = clash + at * COST_OF_NEXT_SPOT;
                best = tried;
                free = true;
            }
        }
        // With every spot taken, the text goes up or down to the nearest gap.
        for (int step = 2; !free; step++) {
            int rows = step % 2 == 0 ? -step / 2 : step / 2;
            best = text.at(spots.get(0).plus(new Point(0, rows * text.height() / 2)));
            free = sheet.cost(best, own, 0) < DrawnSoFar.FORBIDDEN;
        }
        sheet.add(best);
        return best;
    }
}
