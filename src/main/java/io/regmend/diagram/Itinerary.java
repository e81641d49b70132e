package io.regmend.diagram;

import io.regmend.limits.Budget;
import io.regmend.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The way that a text takes through a diagram. A trace tells which label took each symbol. Between two labels, the way
 * is the shortest that reads nothing. Not thread-safe.
 */
public final class Itinerary {
    /** Stands for the start or the end of the line, where a label is expected. */
    public static final int TERMINUS = 0;

    /** What to highlight: the indexes of the tracks, and the labels of the stations and lookarounds on the way. */
    public record Lit(Set<Integer> tracks, Set<Integer> labels) {}

    /** A step between two junctions. It follows a track or, if {@code track} is -1, passes the part with the label. */
    private record Link(int from, int to, int track, int label) {}

    private final Diagram.Line line;
    private final Map<Integer, List<Link>> links = new HashMap<>();

    /** For each label, the junctions before and after it. */
    private final Map<Integer, Link> places = new HashMap<>();

    /** The labels that are not the first of their station. */
    private final Set<Integer> inner = new HashSet<>();

    /** Follows a text inside the lookaround with the given label, or along the main line for {@link #TERMINUS}. */
    public Itinerary(Diagram diagram, int lookaround) {
        for (int i = 0; i < diagram.tracks().size(); i++) {
            Diagram.Track track = diagram.tracks().get(i);
            link(new Link(track.from(), track.to(), i, 0));
        }
        for (Diagram.Station station : diagram.stations()) {
            station.stops()
                    .forEach(stop ->
                            places.put(stop.label(), new Link(station.entry(), station.exit(), -1, stop.label())));
            station.stops().stream().skip(1).forEach(stop -> inner.add(stop.label()));
            boolean mayReadNothing = station.kind() == Diagram.Station.Kind.ANCHOR
                    || diagram.expression()
                                    .label(station.stops().get(0).label())
                                    .node()
                            instanceof Node.Backreference
                    || diagram.expression()
                                    .label(station.stops().get(0).label())
                                    .node()
                            instanceof Node.Call;
            if (mayReadNothing) {
                link(new Link(
                        station.entry(),
                        station.exit(),
                        -1,
                        station.stops().get(0).label()));
            }
        }
        Diagram.Line followed = diagram.line();
        for (Diagram.Frame frame : diagram.frames()) {
            if (frame.lookaround().isPresent()) {
                Diagram.Lookaround look = frame.lookaround().get();
                Link past = new Link(look.entry(), look.exit(), -1, look.label());
                places.put(look.label(), past);
                link(past);
                followed = look.label() == lookaround ? look.inside() : followed;
            }
        }
        line = followed;
    }

    /** The tracks and labels that lie between the two ends of each hop. */
    public Lit along(Collection<Hop> hops, Budget budget) {
        Lit lit = new Lit(new HashSet<>(), new HashSet<>());
        Map<Integer, Map<Integer, Link>> searches = new HashMap<>();
        for (Hop hop : hops) {
            Link before = hop.from() == TERMINUS ? new Link(0, line.entry(), -1, 0) : places.get(hop.from());
            Link after = hop.to() == TERMINUS ? new Link(line.exit(), 0, -1, 0) : places.get(hop.to());
            if (before == null || after == null || inner.contains(hop.to())) {
                continue;
            }
            Map<Integer, Link> cameBy = searches.computeIfAbsent(before.to(), start -> search(start, budget));
            for (Link link = cameBy.get(after.from()); link != null; link = cameBy.get(link.from())) {
                if (link.track() >= 0) {
                    lit.tracks().add(link.track());
                } else {
                    lit.labels().add(link.label());
                }
            }
        }
        return lit;
    }

    /** Breadth first: for each junction that can be reached, the last link of the shortest way to it. */
    private Map<Integer, Link> search(int start, Budget budget) {
        Map<Integer, Link> cameBy = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            budget.spend(1);
            for (Link link : links.getOrDefault(open.remove(), List.of())) {
                if (link.to() != start && cameBy.putIfAbsent(link.to(), link) == null) {
                    open.add(link.to());
                }
            }
        }
        return cameBy;
    }

    private void link(Link link) {
        links.computeIfAbsent(link.from(), junction -> new ArrayList<>()).add(link);
    }
}
