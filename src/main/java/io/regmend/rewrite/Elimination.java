package io.regmend.rewrite;

import io.regmend.automata.Automaton;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A pattern for a finite automaton, by state elimination. The order decides how long it gets: all orders are tried for
 * a few states, and else the state that adds the least goes first.
 */
public final class Elimination {
    private static final int MOST_PERMUTED = 5;
    private static final int START = -1;
    private static final int END = -2;

    /** An edge that reads the symbols of one set after another; with no sets, it reads nothing. */
    public record Arc(int from, int to, List<SymbolSet> reads) {}

    private record Link(int from, int to) {}

    private final Algebra algebra;
    private final Budget budget;

    private Elimination(Notation notation, Budget budget) {
        this.algebra = new Algebra(notation);
        this.budget = budget;
    }

    public static String patternOf(Automaton automaton, Dialect dialect, Notation notation, Budget budget) {
        List<Arc> arcs = new ArrayList<>();
        Set<Integer> accepting = new TreeSet<>();
        for (int state = 0; state < automaton.states().size(); state++) {
            for (Automaton.Edge edge : automaton.state(state).edges()) {
                arcs.add(new Arc(state, edge.to(), List.of(edge.on())));
            }
            if (automaton.state(state).accepting()) {
                accepting.add(state);
            }
        }
        return patternOf(arcs, 0, accepting, dialect, notation, budget);
    }

    /**
     * States are numbers from 0 up.
     *
     * @throws LimitException if the result would pass the limits of a pattern
     */
    public static String patternOf(
            List<Arc> arcs, int start, Set<Integer> accepting, Dialect dialect, Notation notation, Budget budget) {
        Elimination elimination = new Elimination(notation, budget.limitedTo(Limit.AUTOMATON_WORK));
        Algebra algebra = elimination.algebra;
        Map<Link, Form> edges = new LinkedHashMap<>(Map.of(new Link(START, start), Form.empty()));
        accepting.forEach(state -> edges.put(new Link(state, END), Form.empty()));
        Map<Link, SymbolSet> single = new LinkedHashMap<>();
        for (Arc arc : arcs) {
            Link link = new Link(arc.from, arc.to);
            if (arc.reads.size() == 1) {
                single.merge(link, arc.reads.get(0), SymbolSet::union);
            } else {
                edges.merge(
                        link,
                        arc.reads.stream().map(algebra::symbols).reduce(Form.empty(), algebra::then),
                        algebra::or);
            }
        }
        single.forEach((link, symbols) -> edges.merge(link, algebra.symbols(symbols), algebra::or));
        SymbolSet alphabet = arcs.stream().flatMap(arc -> arc.reads.stream()).reduce(SymbolSet.NONE, SymbolSet::union);
        return elimination
                .shortest(edges, states(edges).size() <= MOST_PERMUTED)
                .map(form -> new Pruning(form, alphabet, dialect, algebra, budget).pattern())
                .orElseGet(() -> notation.anyOf(SymbolSet.NONE));
    }

    private Optional<Form> shortest(Map<Link, Form> all, boolean everyOrder) {
        Map<Link, Form> edges = all;
        while (!everyOrder && !states(edges).isEmpty()) {
            edges = without(lightest(edges), edges);
        }
        Map<Link, Form> left = edges;
        return states(left).isEmpty()
                ? Optional.ofNullable(left.get(new Link(START, END)))
                : states(left).stream()
                        .flatMap(state -> shortest(without(state, left), true).stream())
                        .min(Comparator.comparingInt(this::length));
    }

    /** The state with the fewest pairs of an edge in and an edge out. */
    private int lightest(Map<Link, Form> edges) {
        Map<Integer, Long> in = new HashMap<>();
        Map<Integer, Long> out = new HashMap<>();
        edges.keySet().stream().filter(link -> link.from != link.to).forEach(link -> {
            in.merge(link.to, 1L, Long::sum);
            out.merge(link.from, 1L, Long::sum);
        });
        return Collections.min(
                states(edges),
                Comparator.comparingLong(state -> in.getOrDefault(state, 0L) * out.getOrDefault(state, 0L)));
    }

    private Map<Link, Form> without(int state, Map<Link, Form> edges) {
        Form loop = algebra.star(edges.getOrDefault(new Link(state, state), Form.empty()));
        Map<Link, Form> rest = new LinkedHashMap<>(edges);
        rest.keySet().removeIf(link -> link.from == state || link.to == state);
        List<Link> leaving = edges.keySet().stream()
                .filter(link -> link.from == state && link.to != state)
                .toList();
        budget.spend(edges.size());
        edges.forEach((in, first) -> {
            for (Link out : in.to == state && in.from != state ? leaving : List.<Link>of()) {
                Form through = algebra.then(algebra.then(first, loop), edges.getOrDefault(out, Form.empty()));
                budget.spend(length(rest.merge(new Link(in.from, out.to), through, algebra::or)));
            }
        });
        return rest;
    }

    private int length(Form form) {
        return FormWriter.pattern(form, FormWriter.Room.CHOICE, algebra.notation())
                .length();
    }

    private static Set<Integer> states(Map<Link, Form> edges) {
        return edges.keySet().stream()
                .flatMap(link -> Stream.of(link.from, link.to))
                .filter(state -> state >= 0)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
