package io.regmend.repair;

import io.regmend.derive.Derivative;
import io.regmend.derive.Mode;
import io.regmend.derive.Moves;
import io.regmend.derive.Path;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.term.Label;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Locates the slips in a text that should match. It searches cheapest-first over (derivative, position), where a sound
 * derivative is free and a faulty one costs: take the wrong symbol at a label, skip the label, or take an extra symbol.
 * All the cheapest paths count.
 */
final class Alignment {
    /** What a slip of one symbol costs. */
    private static final int UNIT = 10;

    private static final int MOST_POINTS = 30_000;
    private static final int MOST_SLIPS = 48;
    private static final int MOST_RUNS_PER_END = 8;

    /** People slip in runs, but also in single symbols close together, and no one price finds both. */
    enum Pricing {
        FEW_SLIPS(4),
        FEW_SYMBOLS(9);

        /** What it costs to go on with a slip for one more symbol. */
        private final int further;

        Pricing(int further) {
            this.further = further;
        }
    }

    private record Key(Derivative rest, int position, boolean slipping) {}

    /** How a point was reached: by a label, a symbol of the text, or both. */
    private record Edge(Point from, @Nullable Label label) {}

    private static final class Point {
        final Key key;
        final Path path;
        final List<Edge> cheapestWays = new ArrayList<>(1);
        int cost = Integer.MAX_VALUE;
        boolean settled;
        boolean traced;

        Point(Key key, Path path) {
            this.key = key;
            this.path = path;
        }
    }

    /** Where in the text a path may start, and where it may end. Both ends of each span count. */
    record Window(Span starts, Span ends) {
        static Window of(String text, Mode mode) {
            Span all = new Span(0, text.length());
            return mode == Mode.SEARCH ? new Window(all, all) : new Window(Span.at(0), Span.at(text.length()));
        }
    }

    private final Moves.On moves;
    private final String text;
    private final Window window;
    private final Pricing pricing;
    private final Map<Key, Point> points = new HashMap<>();
    private final TreeMap<Integer, Deque<Point>> open = new TreeMap<>();
    private final List<Point> ends = new ArrayList<>();

    private Alignment(Moves.On moves, String text, Window window, Pricing pricing) {
        this.pricing = pricing;
        this.moves = moves;
        this.text = text;
        this.window = window;
    }

    /** Nothing for a text that is too long or too far from the pattern. */
    static Optional<Alignment> of(Moves moves, String text, Window window, Pricing pricing, Budget budget) {
        if (text.length() > MOST_POINTS) {
            return Optional.empty();
        }
        Alignment alignment = new Alignment(moves.on(text, budget), text, window, pricing);
        alignment.search();
        return alignment.ends.isEmpty() ? Optional.empty() : Optional.of(alignment);
    }

    /** One of the cheapest paths. */
    Route route() {
        Deque<Route.Move> moves = new ArrayDeque<>();
        for (Point at = ends.get(0); !at.cheapestWays.isEmpty(); at = at.cheapestWays.get(0).from) {
            Edge edge = at.cheapestWays.get(0);
            moves.push(new Route.Move(
                    Optional.ofNullable(edge.label),
                    new Span(edge.from.key.position, at.key.position),
                    !at.key.slipping));
        }
        return new Route(text, List.copyOf(moves));
    }

    /** Whether the text is more than one symbol away from the pattern. */
    boolean isFar() {
        return ends.get(0).cost > UNIT;
    }

    /** The slips of the cheapest paths, from the last in the text to the first. */
    List<Slip> slips() {
        Set<Slip> slips = new LinkedHashSet<>();
        Deque<Point> toTrace = new ArrayDeque<>(ends);
        ends.forEach(end -> collect(end, Optional.empty(), slips));
        while (!toTrace.isEmpty() && slips.size() < MOST_SLIPS) {
            Point point = toTrace.remove();
            for (Edge edge : point.cheapestWays) {
                if (!point.key.slipping) {
                    collect(edge.from, Optional.ofNullable(edge.label), slips);
                }
                if (!edge.from.traced) {
                    edge.from.traced = true;
                    toTrace.add(edge.from);
                }
            }
        }
        return List.copyOf(slips);
    }

    private void search() {
        for (int start = window.starts.start(); start <= window.starts.end(); start = after(start)) {
            reach(null, null, moves.start(), start, false);
        }
        while (!open.isEmpty()
                && points.size() < MOST_POINTS
                && (ends.isEmpty() || open.firstKey() == ends.get(0).cost)) {
            Point point = open.firstEntry().getValue().poll();
            if (point == null) {
                open.pollFirstEntry();
            } else if (!point.settled) {
                point.settled = true;
                expand(point);
            }
        }
    }

    private void expand(Point point) {
        int at = point.key.position;
        boolean more = at < window.ends.end();
        Moves.Options options = moves.from(point.path, at);
        if (options.nullable() && at >= window.ends.start()) {
            ends.add(point);
        }
        for (Moves.Move move : options.sound()) {
            if (more) {
                reach(point, move.label(), move.next(), after(at), false);
            }
            reach(point, move.label(), move.next(), at, true);
        }
        for (Moves.Move move : options.faulty()) {
            reach(point, move.label(), move.next(), at, true);
            if (more && move.readsSymbol()) {
                reach(point, move.label(), move.next(), after(at), true);
            }
        }
        if (more) {
            reach(point, null, point.path, after(at), true);
        }
    }

    private void reach(@Nullable Point from, @Nullable Label label, Path path, int position, boolean slipping) {
        boolean starts = slipping && from != null && !from.key.slipping;
        int cost = from == null ? 0 : from.cost + (starts ? UNIT : slipping ? pricing.further : 0);
        Point point = points.computeIfAbsent(new Key(path.rest(), position, slipping), key -> new Point(key, path));
        if (cost < point.cost) {
            point.cost = cost;
            point.cheapestWays.clear();
            open.computeIfAbsent(cost, c -> new ArrayDeque<>()).add(point);
        }
        if (cost == point.cost && from != null) {
            point.cheapestWays.add(new Edge(from, label));
        }
    }

    /** Adds the slips that end at a point. Each of a few tries goes back by other edges where there is a choice. */
    private void collect(Point end, Optional<Label> after, Set<Slip> slips) {
        for (int attempt = 0; end.key.slipping && attempt < MOST_RUNS_PER_END; attempt++) {
            Deque<Label> wanted = new ArrayDeque<>();
            Point start = end;
            int choices = attempt;
            while (start.key.slipping) {
                int ways = start.cheapestWays.size();
                Edge edge = start.cheapestWays.get(choices % ways);
                choices /= ways;
                if (edge.label != null) {
                    wanted.push(edge.label);
                }
                start = edge.from;
            }
            if (choices > 0) {
                return;
            }
            String found = text.substring(start.key.position, end.key.position);
            if (start.cheapestWays.isEmpty()) {
                slips.add(new Slip(List.copyOf(wanted), found, Optional.empty(), after));
            }
            for (Edge edge : start.cheapestWays) {
                slips.add(new Slip(List.copyOf(wanted), found, Optional.ofNullable(edge.label), after));
            }
        }
    }

    private int after(int position) {
        return moves.after(position);
    }
}
