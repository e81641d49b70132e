package io.regmend.rewrite;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Notation;
import io.regmend.words.Visible;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A generalised NFA: an automaton with a pattern on each edge, used for state elimination. It has a start and an end of
 * its own. Once all other states are removed, the edge between those two is the result. Immutable.
 */
public final class GeneralNfa {
    public static final int START = -1;
    public static final int END = -2;

    private final Map<Link, Form> edges;
    private final Algebra algebra;

    private GeneralNfa(Map<Link, Form> edges, Algebra algebra) {
        this.edges = edges;
        this.algebra = algebra;
    }

    /**
     * Wraps an automaton. ε-edges lead from the new start to the old one, and from each accepting state to the new end.
     * Patterns on the edges are hardly simplified, so that a reader can check each step.
     */
    public static GeneralNfa plain(Automaton automaton, Notation notation) {
        return of(automaton, new Algebra(notation, true));
    }

    static GeneralNfa of(Automaton automaton, Algebra algebra) {
        Map<Link, Form> edges = new LinkedHashMap<>(Map.of(new Link(START, 0), Form.empty()));
        IntStream.range(0, automaton.states().size())
                .filter(state -> automaton.state(state).accepting())
                .forEach(state -> edges.put(new Link(state, END), Form.empty()));
        for (int state = 0; state < automaton.states().size(); state++) {
            for (Automaton.Edge edge : automaton.state(state).edges()) {
                if (edge.epsilon()) {
                    edges.put(new Link(state, edge.to()), Form.empty());
                }
                if (!edge.on().isEmpty()) {
                    edges.merge(new Link(state, edge.to()), algebra.symbols(edge.on()), algebra::or);
                }
            }
        }
        return new GeneralNfa(edges, algebra);
    }

    public Set<Link> links() {
        return Collections.unmodifiableSet(edges.keySet());
    }

    /** The states that still have an edge, without the start and the end. */
    public Set<Integer> states() {
        return edges.keySet().stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .filter(state -> state >= 0)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** The pattern on an edge, cut short after {@code most} characters; ∅ if there is no such edge. */
    public String on(Link link, int most) {
        Form form = edges.get(link);
        String text = form == null ? "∅" : FormWriter.pattern(form, FormWriter.Room.CHOICE, algebra.notation());
        return text.isEmpty() ? "ε" : Visible.head(text, 0, text.length(), most);
    }

    /** The pattern on the edge from the start to the end, as the flavor writes it. */
    public String pattern() {
        return form().map(form -> FormWriter.pattern(form, FormWriter.Room.CHOICE, algebra.notation()))
                .orElseGet(() -> algebra.notation().anyOf(SymbolSet.NONE));
    }

    /** The state whose removal makes the fewest edges: its edges in, times its edges out. */
    public int lightest() {
        Map<Integer, Long> in = new HashMap<>();
        Map<Integer, Long> out = new HashMap<>();
        edges.keySet().stream().filter(link -> link.from() != link.to()).forEach(link -> {
            in.merge(link.to(), 1L, Long::sum);
            out.merge(link.from(), 1L, Long::sum);
        });
        return Collections.min(
                states(), Comparator.comparingLong(state -> in.getOrDefault(state, 0L) * out.getOrDefault(state, 0L)));
    }

    /**
     * Removes a state. If {@code a} leads into it, {@code b} loops on it and {@code c} leads out, the new edge is
     * {@code ab*c}. Each pair of an edge in and an edge out gives such an edge.
     */
    public GeneralNfa without(int state, Budget budget) {
        Form loop = algebra.star(edges.getOrDefault(new Link(state, state), Form.empty()));
        Map<Link, Form> rest = new LinkedHashMap<>(edges);
        rest.keySet().removeIf(link -> link.from() == state || link.to() == state);
        List<Link> leaving = edges.keySet().stream()
                .filter(link -> link.from() == state && link.to() != state)
                .toList();
        budget.spend(edges.size());
        edges.forEach((in, first) -> {
            for (Link out : in.to() == state && in.from() != state ? leaving : List.<Link>of()) {
                Form through = algebra.then(algebra.then(first, loop), edges.getOrDefault(out, Form.empty()));
                Form merged = rest.merge(new Link(in.from(), out.to()), through, algebra::or);
                budget.spend(FormWriter.pattern(merged, FormWriter.Room.CHOICE, algebra.notation())
                        .length());
            }
        });
        return new GeneralNfa(rest, algebra);
    }

    Optional<Form> form() {
        return Optional.ofNullable(edges.get(new Link(START, END)));
    }
}
