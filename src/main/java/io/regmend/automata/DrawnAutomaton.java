package io.regmend.automata;

import io.regmend.limits.Limit;
import io.regmend.symbols.SymbolSet;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A finite automaton as someone drew it. Its first state is the start.
 *
 * @param name the name of the file that it came from
 */
public record DrawnAutomaton(String name, List<Circle> circles, List<Transition> transitions) {
    /** How far from the corner of the drawing a state may lie. */
    public static final double FARTHEST = 100_000;

    /** The least distance between the centres of two states. Any closer, and their rims would touch. */
    private static final double NEAREST = 56;

    private static final double MOST_STRETCH = 2.5;

    public record Circle(String name, boolean accepting, Automaton.Spot spot) {}

    /** A transition that reads one symbol from each set in turn. With no sets, it is an ε-transition. */
    public record Transition(int from, int to, List<SymbolSet> reads) {}

    /** The drawing as an automaton. A transition that reads "ab" becomes two edges with a new state between them. */
    public Automaton automaton() {
        List<Circle> all = new ArrayList<>(circles);
        List<Map<Integer, Automaton.Edge>> edges = new ArrayList<>();
        circles.forEach(circle -> edges.add(new LinkedHashMap<>()));
        for (Transition move : transitions) {
            int from = move.from;
            for (int i = 0; i < Math.max(1, move.reads.size()); i++) {
                int to = i + 1 < move.reads.size() ? all.size() : move.to;
                if (to == all.size()) {
                    all.add(new Circle(
                            circles.get(move.from).name + "." + (to - circles.size() + 1),
                            false,
                            between(move, i + 1)));
                    edges.add(new LinkedHashMap<>());
                    Limit.STATES.check(all.size());
                }
                edges.get(from)
                        .merge(
                                to,
                                edge(
                                        to,
                                        move.reads.isEmpty() ? SymbolSet.NONE : move.reads.get(i),
                                        move.reads.isEmpty()),
                                (one, other) -> edge(to, one.on().union(other.on()), one.epsilon() || other.epsilon()));
                from = to;
            }
        }
        List<Automaton.State> states = IntStream.range(0, all.size())
                .mapToObj(i -> new Automaton.State(
                        Visible.text(all.get(i).name),
                        "",
                        Automaton.Role.PLAIN,
                        all.get(i).accepting,
                        Set.of(),
                        List.copyOf(edges.get(i).values())))
                .toList();
        List<Sentence> notes =
                all.size() > circles.size() ? List.of(Messages.of("automata").sentence("note.STRINGS")) : List.of();
        return new Automaton(
                AutomatonKind.DRAWN,
                states,
                notes,
                true,
                spread(all.stream().map(Circle::spot).toList()));
    }

    /** The place of such a new state. It lies to one side of the straight line, to leave room for an edge back. */
    private Automaton.Spot between(Transition move, int symbolsRead) {
        Automaton.Spot from = circles.get(move.from).spot;
        Automaton.Spot to = circles.get(move.to).spot;
        double share = (double) symbolsRead / move.reads.size();
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        return length == 0
                ? new Automaton.Spot(
                        from.x() + NEAREST * (symbolsRead - move.reads.size() / 2.0), from.y() - 1.5 * NEAREST)
                : new Automaton.Spot(
                        from.x() + (to.x() - from.x()) * share + (to.y() - from.y()) / length * NEAREST / 2,
                        from.y() + (to.y() - from.y()) * share - (to.x() - from.x()) / length * NEAREST / 2);
    }

    /**
     * Spreads the states out until no two touch. If some lie almost on top of each other, the places are not worth
     * keeping, and the result is empty.
     */
    private static List<Automaton.Spot> spread(List<Automaton.Spot> spots) {
        double nearest = spots.size() > Limit.STATES_TO_BUILD.value() ? 0 : NEAREST;
        for (int i = 0; i < spots.size() && nearest > 0; i++) {
            for (Automaton.Spot other : spots.subList(0, i)) {
                nearest = Math.min(
                        nearest,
                        Math.hypot(spots.get(i).x() - other.x(), spots.get(i).y() - other.y()));
            }
        }
        double stretch = NEAREST / nearest;
        return stretch > MOST_STRETCH
                ? List.of()
                : spots.stream()
                        .map(spot -> new Automaton.Spot(
                                (spot.x() - spots.get(0).x()) * stretch,
                                (spot.y() - spots.get(0).y()) * stretch))
                        .toList();
    }

    private static Automaton.Edge edge(int to, SymbolSet on, boolean epsilon) {
        Stream<String> symbols = on.ranges().stream()
                .flatMap(range -> range.last() - range.first() > 2
                        ? Stream.of(Visible.symbol(range.first()) + "-" + Visible.symbol(range.last()))
                        : IntStream.rangeClosed(range.first(), range.last()).mapToObj(Visible::symbol));
        return new Automaton.Edge(
                to,
                on,
                Stream.concat(Stream.of("ε").filter(any -> epsilon), symbols)
                        .collect(Collectors.joining(on.contains(',') ? " " : ",")),
                epsilon);
    }
}
