package io.regmend.automata;

import io.regmend.limits.Limit;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records the construction by fragments. The steps are put into words afterwards, once the states have numbers. */
final class BuildLog {
    private static final Messages WORDS = Messages.of("automata");
    private static final int MOST_STEPS = 4 * Limit.STATES_TO_BUILD.value();

    private record Entry(
            Span span,
            String rule,
            List<Vertex> in,
            List<Fragment.Exit> out,
            int k,
            List<Vertex> vertices,
            List<List<Vertex>> edges) {}

    private final Expression expression;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<List<Vertex>> edges = new ArrayList<>();
    private int vertexCount;

    BuildLog(Expression expression) {
        this.expression = expression;
    }

    void added(Vertex vertex) {
        Limit.STATES_TO_BUILD.check(++vertexCount);
        vertices.add(vertex);
    }

    void added(Vertex from, Vertex to) {
        edges.add(List.of(from, to));
    }

    void step(Span span, String rule, Fragment result) {
        if (entries.size() == MOST_STEPS) {
            throw Limit.STATES_TO_BUILD.exceeded();
        }
        entries.add(new Entry(
                span,
                rule,
                List.copyOf(result.in),
                List.copyOf(result.out),
                result.k,
                List.copyOf(vertices),
                List.copyOf(edges)));
        vertices.clear();
        edges.clear();
    }

    /** The recorded steps. The last one adds whatever is still missing: the start, and what resolving anchors made. */
    List<BuildStep> steps(Automaton automaton) {
        Set<Integer> statesLeft = IntStream.range(0, automaton.states().size())
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Automaton.Link> edgesLeft = new LinkedHashSet<>();
        statesLeft.forEach(from ->
                automaton.state(from).edges().forEach(edge -> edgesLeft.add(new Automaton.Link(from, edge.to()))));
        List<BuildStep> steps = new ArrayList<>();
        for (Entry entry : entries) {
            boolean last = steps.size() == entries.size() - 1;
            List<Integer> states = entry.vertices.stream()
                    .map(vertex -> vertex.number)
                    .filter(statesLeft::contains)
                    .toList();
            List<Automaton.Link> links = entry.edges.stream()
                    .map(ends -> new Automaton.Link(ends.get(0).number, ends.get(1).number))
                    .distinct()
                    .filter(edgesLeft::contains)
                    .toList();
            steps.add(new BuildStep(
                    entry.span,
                    WORDS.sentence("rule." + entry.rule),
                    list(entry.in.stream().map(vertex -> name(vertex, automaton))),
                    list(entry.out.stream()
                            .map(exit -> Sentence.code("⟨")
                                    .then(name(exit.vertex(), automaton))
                                    .then(Sentence.code(", " + exit.insertAt() + "⟩")))),
                    Sentence.code(entry.k == Fragment.NOT_SKIPPABLE ? "∅" : Integer.toString(entry.k)),
                    last ? List.copyOf(statesLeft) : states,
                    last ? List.copyOf(edgesLeft) : links));
            states.forEach(statesLeft::remove);
            links.forEach(edgesLeft::remove);
        }
        return List.copyOf(steps);
    }

    private Sentence name(Vertex vertex, Automaton automaton) {
        String name = vertex.number < 0
                ? expression.spelling(vertex.label)
                : automaton.state(vertex.number).name();
        return Sentence.of(name, Sentence.Style.CODE, vertex.label.number());
    }

    private static Sentence list(Stream<Sentence> items) {
        return Sentence.code("[").then(Sentence.join(", ", items.toList())).then(Sentence.code("]"));
    }
}
