package io.regmend.construction;

import static io.regmend.construction.Slide.WORDS;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.Coats;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.layout.Drawing;
import io.regmend.limits.Budget;
import io.regmend.rewrite.Elimination;
import io.regmend.rewrite.GeneralNfa;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * State elimination as slides. Each state gets two: one highlights the ways through it, and the next replaces them by
 * edges.
 */
public final class StateRemoval implements Construction {
    private static final int ON_AN_EDGE = 26;
    private static final int IN_A_CELL = 80;
    private static final double STRETCH = 1.3;
    private static final double TO_THE_ENDS = 130;

    private final Automaton automaton;
    private final List<Integer> order = new ArrayList<>();

    /** The automaton before the first removal, and after each one. */
    private final List<GeneralNfa> remains = new ArrayList<>();

    private final List<Automaton.Spot> spots;
    private final String shortest;

    /**
     * Removes the states of {@code first} in that order. After them, it always picks the one that makes the fewest
     * edges.
     */
    StateRemoval(Automaton automaton, List<Integer> first, SyntaxTree spelling, Budget budget) {
        this.automaton = automaton;
        remains.add(GeneralNfa.plain(automaton, spelling.notation()));
        Set<Integer> left =
                IntStream.range(0, automaton.states().size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        while (!left.isEmpty()) {
            GeneralNfa now = remains.get(order.size());
            int state = first.stream()
                    .filter(left::contains)
                    .findFirst()
                    .orElseGet(() -> now.states().isEmpty() ? left.iterator().next() : now.lightest());
            left.remove(state);
            order.add(state);
            remains.add(now.without(state, budget));
        }
        spots = spotsOf(automaton, budget);
        shortest = Stream.of(
                        pattern(), Elimination.patternOf(automaton, spelling.dialect(), spelling.notation(), budget))
                .min(Comparator.comparingInt(String::length))
                .orElseThrow();
    }

    /** The pattern on the one edge that is left at the end. */
    public String pattern() {
        return remains.get(order.size()).pattern();
    }

    /** The {@link #pattern}, or a shorter one for the same language if one was found. */
    public String shortest() {
        return shortest;
    }

    /** The states that are gone at a step, in their order. */
    public List<Integer> goneAt(int index) {
        return List.copyOf(order.subList(0, Math.min(index / 2, order.size())));
    }

    @Override
    public int size() {
        return 2 * order.size() + 2;
    }

    @Override
    public Slide slide(int index) {
        int gone = goneAt(index).size();
        GeneralNfa now = remains.get(gone);
        if (index == 0) {
            List<Link> added = now.links().stream()
                    .filter(link -> link.from() < 0 || link.to() < 0)
                    .toList();
            return slide(
                    0,
                    WORDS.sentence("removal.start"),
                    WORDS.sentence("removal.start.question"),
                    List.of(GeneralNfa.START, GeneralNfa.END),
                    added,
                    Worksheet.NONE,
                    List.of());
        } else if (index == size() - 1) {
            Sentence found = Visible.quoted(pattern(), 2 * IN_A_CELL);
            Sentence sentence = WORDS.sentence(
                    now.links().isEmpty()
                            ? "removal.done.none"
                            : shortest.length() < pattern().length() ? "removal.done.shorter" : "removal.done",
                    found,
                    Visible.quoted(shortest, IN_A_CELL));
            return slide(
                    gone,
                    sentence,
                    WORDS.sentence("removal.done.question"),
                    List.of(),
                    now.links(),
                    Worksheet.NONE,
                    List.of());
        }
        return ofRemoval(index, gone, now);
    }

    private Slide ofRemoval(int index, int gone, GeneralNfa now) {
        int state = order.get((index - 1) / 2);
        GeneralNfa before = remains.get((index - 1) / 2);
        List<Link> own = before.links().stream()
                .filter(link -> link.from() == state || link.to() == state)
                .toList();
        List<Link> ways = own.stream()
                .filter(in -> in.from() != state)
                .flatMap(in -> own.stream().filter(out -> out.to() != state).map(out -> new Link(in.from(), out.to())))
                .toList();
        boolean lit = index % 2 == 1;
        Worksheet table = new Worksheet(
                Slide.headings("removal.table"),
                ways.size(),
                row -> cells(state, ways.get(row), before, lit ? Optional.empty() : Optional.of(now), IN_A_CELL),
                Set.of(),
                lit ? -1 : 5);
        Sentence name = Sentence.code(nameOf(state));
        if (lit) {
            return slide(
                    gone,
                    WORDS.sentence("removal.pick." + Math.min(ways.size(), 2), name, ways.size()),
                    WORDS.sentence("removal.pick.question", name),
                    List.of(state),
                    own,
                    table,
                    List.of());
        }
        List<List<String>> log = ways.isEmpty()
                ? List.of(Stream.concat(
                                Stream.of(nameOf(state)),
                                Stream.generate(() -> "–")
                                        .limit(table.headings().size()))
                        .toList())
                : ways.stream()
                        .map(way -> Stream.concat(
                                        Stream.of(nameOf(state)),
                                        cells(state, way, before, Optional.of(now), 2 * IN_A_CELL).stream())
                                .toList())
                        .toList();
        Sentence sentence = ways.isEmpty()
                ? WORDS.sentence("removal.gone.0", name)
                : WORDS.sentence(
                        "removal.gone." + Math.min(ways.size(), 2),
                        name,
                        Sentence.code(nameOf(ways.get(0).from())),
                        Sentence.code(nameOf(ways.get(0).to())),
                        Sentence.code(now.on(ways.get(0), IN_A_CELL / 2)));
        return slide(gone, sentence, WORDS.sentence("removal.gone.question", name), List.of(), ways, table, log);
    }

    @Override
    public List<String> headings() {
        return Slide.headings("removal.headings");
    }

    /** The automaton that it starts from, since it ends with a pattern. */
    @Override
    public Automaton result() {
        return automaton;
    }

    private List<String> cells(int state, Link way, GeneralNfa before, Optional<GeneralNfa> after, int most) {
        return List.of(
                nameOf(way.from()) + "→" + nameOf(way.to()),
                before.on(way, most),
                before.on(new Link(way.from(), state), most),
                before.on(new Link(state, state), most),
                before.on(new Link(state, way.to()), most),
                after.map(now -> now.on(way, most)).orElse(""));
    }

    private Slide slide(
            int gone,
            Sentence sentence,
            Sentence question,
            List<Integer> states,
            Collection<Link> edges,
            Worksheet table,
            List<List<String>> log) {
        List<Link> drawn = edges.stream()
                .map(link -> new Link(number(link.from()), number(link.to())))
                .toList();
        List<Integer> lit = states.stream().map(this::number).toList();
        Tones tones = new Coats()
                .coat(Tone.CURRENT, lit, drawn)
                .tones(
                        Tone.PLAIN,
                        lit.isEmpty() ? drawn.stream().map(Link::from).limit(1).toList() : lit);
        return new Slide(
                sentence,
                question,
                List.of(new Slide.Picture("", drawn(gone), tones)),
                List.of(),
                table,
                log,
                Optional.empty());
    }

    /** The automaton after some removals. The new start is state 0, so the old states move up by one. */
    private Automaton drawn(int gone) {
        GeneralNfa now = remains.get(gone);
        Set<Integer> removed = Set.copyOf(order.subList(0, gone));
        // As states go, the remaining edges get longer and have room for more text.
        int most = Math.max(ON_AN_EDGE, IN_A_CELL / (1 + order.size() - gone));
        Map<Integer, List<Automaton.Edge>> edges = new HashMap<>();
        now.links()
                .forEach(link -> edges.computeIfAbsent(link.from(), any -> new ArrayList<>())
                        .add(new Automaton.Edge(number(link.to()), SymbolSet.NONE, now.on(link, most))));
        List<Automaton.State> states = Stream.of(
                        Stream.of(GeneralNfa.START),
                        IntStream.range(0, order.size()).boxed(),
                        Stream.of(GeneralNfa.END))
                .flatMap(some -> some)
                .map(state -> new Automaton.State(
                        nameOf(state),
                        "",
                        removed.contains(state) ? Automaton.Role.GONE : Automaton.Role.PLAIN,
                        state == GeneralNfa.END,
                        Set.of(),
                        edges.getOrDefault(state, List.of())))
                .toList();
        return new Automaton(AutomatonKind.DRAWN, states, List.of(), false, spots);
    }

    /** The states stay where they were, but further apart, since patterns need more room than symbols. */
    private static List<Automaton.Spot> spotsOf(Automaton automaton, Budget budget) {
        if (!Drawing.isWhole(automaton)) {
            return List.of();
        }
        List<Automaton.Spot> old = Drawing.of(automaton, Set.of(), budget).nodes().stream()
                .map(node -> new Automaton.Spot(
                        node.centre().x() * STRETCH, node.centre().y()))
                .toList();
        double left = old.stream().mapToDouble(Automaton.Spot::x).min().orElseThrow();
        double right = old.stream().mapToDouble(Automaton.Spot::x).max().orElseThrow();
        double row = IntStream.range(0, old.size())
                .filter(state -> automaton.state(state).accepting())
                .mapToDouble(state -> old.get(state).y())
                .average()
                .orElse(0);
        return Stream.of(
                        Stream.of(new Automaton.Spot(
                                left - TO_THE_ENDS, old.get(0).y())),
                        old.stream(),
                        Stream.of(new Automaton.Spot(right + TO_THE_ENDS, row)))
                .flatMap(some -> some)
                .toList();
    }

    private int number(int state) {
        return state == GeneralNfa.START ? 0 : state == GeneralNfa.END ? order.size() + 1 : state + 1;
    }

    private String nameOf(int state) {
        return state >= 0
                ? automaton.shortName(state)
                : WORDS.text(state == GeneralNfa.START ? "removal.first" : "removal.last");
    }
}
