package io.regmend.ui.railroad;

import io.regmend.diagram.Diagram;
import io.regmend.diagram.Hop;
import io.regmend.diagram.Itinerary;
import io.regmend.layout.Box;
import io.regmend.layout.Point;
import io.regmend.limits.Budget;
import io.regmend.ui.steps.WaySoFar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is lit in a diagram.
 *
 * @param taken the tracks and labels that the text has passed
 * @param failed those at which it fails
 * @param current the label that took the last symbol, or 0
 * @param focus what should be in view
 */
public record Lights(
        Itinerary.Lit taken, Itinerary.Lit failed, int current, boolean started, boolean arrived, Optional<Box> focus) {
    private static final Itinerary.Lit UNLIT = new Itinerary.Lit(Set.of(), Set.of());
    public static final Lights NONE = new Lights(UNLIT, UNLIT, 0, false, false, Optional.empty());

    /** The lights for a step. {@code named} has other labels that the diagnosis blames, such as a choice's words. */
    static Lights of(Diagram diagram, WaySoFar way, List<Integer> named, Budget budget) {
        Itinerary itinerary = new Itinerary(diagram, way.lookaround());
        List<Hop> hops = new ArrayList<>(way.hops());
        if (way.arrived()) {
            hops.add(new Hop(way.last(), Itinerary.TERMINUS));
        }
        Itinerary.Lit taken = itinerary.along(hops, budget);
        way.hops().forEach(hop -> taken.labels().add(hop.to()));
        Itinerary.Lit ahead = itinerary.along(
                way.failed().stream().map(label -> new Hop(way.last(), label)).toList(), budget);
        taken.labels().addAll(ahead.labels());
        Itinerary.Lit failed = new Itinerary.Lit(ahead.tracks(), new HashSet<>(way.failed()));
        if (!way.failed().isEmpty() && way.lookaround() == 0) {
            addWords(diagram, named, failed);
        }
        int wanted = way.failed().isEmpty() ? way.last() : way.failed().get(0);
        Optional<Box> focus = boxOf(diagram, wanted).or(() -> boxOf(diagram, way.lookaround()));
        Point start = diagram.line().start();
        return new Lights(
                taken,
                failed,
                way.failed().isEmpty() ? way.last() : 0,
                true,
                way.arrived() && way.lookaround() == 0,
                focus.or(() -> Optional.of(new Box(start.x(), start.y(), start.x(), start.y()))));
    }

    /** Marks each named word as failed, together with the track that leads to it. */
    private static void addWords(Diagram diagram, List<Integer> named, Itinerary.Lit failed) {
        Set<Integer> entries = new HashSet<>();
        for (Diagram.Station station : diagram.stations()) {
            List<Integer> labels =
                    station.stops().stream().map(Diagram.Stop::label).toList();
            if (labels.size() > 1 && labels.stream().anyMatch(named::contains)) {
                entries.add(station.entry());
                if (labels.stream().noneMatch(failed.labels()::contains)) {
                    failed.labels().add(labels.get(0));
                }
            }
        }
        IntStream.range(0, diagram.tracks().size())
                .filter(i -> entries.size() > 1
                        && entries.contains(diagram.tracks().get(i).to()))
                .forEach(failed.tracks()::add);
    }

    private static Optional<Box> boxOf(Diagram diagram, int label) {
        return Stream.concat(
                        diagram.stations().stream()
                                .flatMap(station -> station.stops().stream())
                                .filter(stop -> stop.label() == label)
                                .map(Diagram.Stop::box),
                        diagram.frames().stream()
                                .filter(frame -> frame.lookaround()
                                        .filter(look -> look.label() == label)
                                        .isPresent())
                                .map(Diagram.Frame::box))
                .findFirst();
    }
}
