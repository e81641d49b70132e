package io.regmend.layout;

import io.regmend.limits.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Chooses a curve for each edge, shortest edge first. The best curve is simple, and clashes little with what is already
 * drawn.
 */
final class Routing {
    private static final Point UP = new Point(0, -1);
    private static final double STEEP = 0.9;
    private static final double START_LENGTH = 30;
    private static final double[] BOW_HEIGHTS = {1, 1.5, 2, 2.6, 3.3, 4.2, 5.4, 7};

    /** The sides for a loop, best first, in degrees clockwise from the top. */
    private static final int[] LOOP_ANGLES = {0, 180, -40, 40, 140, -140, 90, -90};

    /** With more edges than this, an edge takes the first curve that hits no state. */
    private static final int MOST_EDGES_FOR_CARE = 160;

    private record Option(double cost, Supplier<List<Point>> line) {}

    private final Map<Integer, StateShape> nodes = new HashMap<>();
    private final Map<Arrow, List<Point>> lanes;
    private final List<Arrow> arrows;
    private final Set<List<Integer>> pairs = new HashSet<>();
    private final DrawnSoFar sheet;

    Routing(Placement placement, List<Arrow> arrows, DrawnSoFar sheet) {
        placement.nodes().forEach(node -> nodes.put(node.id(), node));
        arrows.forEach(arrow -> pairs.add(List.of(arrow.from(), arrow.to())));
        this.lanes = placement.lanes();
        this.arrows = arrows;
        this.sheet = sheet;
    }

    /** The arrow into state 0, or no points if that is not drawn. */
    static List<Point> start(List<StateShape> nodes) {
        StateShape first = nodes.get(0);
        Point tip = new Point(first.box().left(), first.centre().y());
        return first.id() == 0 ? List.of(tip.minus(new Point(START_LENGTH, 0)), tip) : List.of();
    }

    /** Routes the arrows that have no points yet, and puts all of them on the sheet. */
    List<Arrow> route(Budget budget) {
        for (Arrow arrow : arrows) {
            sheet.add(arrow.points());
            if (arrow.isLoop()) {
                StateShape node = node(arrow.from());
                Box loop = Box.around(
                        Curves.loop(node, UP.times(hasNeighbour(node, -1) && !hasNeighbour(node, 1) ? -1 : 1)));
                sheet.reserveLoop(
                        node.id(), Box.around(loop.centre(), loop.width(), loop.height() + 2 * Text.EDGE_SIZE));
            }
        }
        nodes.values().forEach(node -> node.caption().ifPresent(sheet::reserve));
        List<Arrow> routed = new ArrayList<>(arrows);
        IntStream.range(0, arrows.size())
                .filter(at -> arrows.get(at).points().isEmpty())
                .boxed()
                .sorted(Comparator.comparingDouble(at -> turn(arrows.get(at))))
                .forEachOrdered(at -> {
                    budget.check();
                    routed.set(at, routed(arrows.get(at)));
                });
        routed.stream().filter(Arrow::isLoop).forEach(loop -> sheet.fill(loop.points()));
        return routed;
    }

    /** Whether an edge joins a state to one straight above it ({@code side} -1) or below it (1). */
    private boolean hasNeighbour(StateShape node, int side) {
        return nodes.values().stream()
                .filter(other -> side * node.centre().towards(other.centre()).y() > STEEP)
                .anyMatch(other -> pairs.contains(List.of(node.id(), other.id()))
                        || pairs.contains(List.of(other.id(), node.id())));
    }

    /** The sort key for routing: short edges go first. Loops go last, since they can use any side of their state. */
    private double turn(Arrow arrow) {
        Point from = node(arrow.from()).centre();
        Point to = node(arrow.to()).centre();
        return arrow.isLoop() ? Double.MAX_VALUE : from.distance(to) + (to.x() < from.x() ? 1 : 0);
    }

    private Arrow routed(Arrow arrow) {
        List<Option> options = arrow.isLoop() ? loops(node(arrow.from())) : curves(arrow);
        options.sort(Comparator.comparingDouble(Option::cost));
        List<Point> best = List.of();
        double least = Double.MAX_VALUE;
        for (Option option : options) {
            if (option.cost >= least) {
                break;
            }
            List<Point> line = option.line.get();
            double enough = arrows.size() <= MOST_EDGES_FOR_CARE ? least - option.cost : 0;
            double cost = option.cost + sheet.cost(arrow, line, enough);
            if (cost < least) {
                least = cost;
                best = line;
            }
        }
        sheet.add(best);
        Arrow routed = arrow.along(best);
        routed.text().ifPresent(text -> sheet.reserve(TextPlacement.preferred(routed, text)));
        return routed;
    }

    private static List<Option> loops(StateShape node) {
        List<Option> options = new ArrayList<>();
        for (int degrees : LOOP_ANGLES) {
            double angle = Math.toRadians(degrees);
            Point side = new Point(Math.sin(angle), -Math.cos(angle));
            options.add(new Option(degrees == 0 ? 0 : 4 + options.size(), () -> Curves.loop(node, side)));
        }
        return options;
    }

    private List<Option> curves(Arrow arrow) {
        StateShape from = node(arrow.from());
        StateShape to = node(arrow.to());
        List<Option> options = new ArrayList<>();
        boolean twoWay = pairs.contains(List.of(arrow.to(), arrow.from()));
        if (!twoWay || to.centre().x() > from.centre().x() + 1) {
            options.add(new Option(0, () -> Curves.straight(from, to)));
        }
        double distance = from.anchor(to.centre()).distance(to.anchor(from.centre()));
        double unit = Math.min(12 + distance / 16, 60);
        for (double height : BOW_HEIGHTS) {
            // Bows to the left put forward edges above the main line and back edges beneath it.
            for (int side : new int[] {1, -1}) {
                double cost = 2 + height + height * unit / 10 + (side > 0 ? 0 : twoWay ? 8 : 1);
                options.add(new Option(cost, () -> Curves.arc(from, to, side * height * unit, 0.27)));
                if (height > 1 && arrows.size() <= MOST_EDGES_FOR_CARE) {
                    options.add(new Option(cost + 3, () -> Curves.arc(from, to, side * height * unit, 0.08)));
                }
            }
        }
        List<Point> bends = lanes.getOrDefault(arrow, List.of());
        if (!bends.isEmpty()) {
            options.add(new Option(9, () -> Curves.through(from, bends, to)));
        }
        return options;
    }

    private StateShape node(int id) {
        return Objects.requireNonNull(nodes.get(id));
    }
}
