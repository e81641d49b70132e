package io.regmend.repair.locate;

import io.regmend.limits.Budget;
import io.regmend.repair.Example;
import io.regmend.syntax.Node;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds what is wrong with one pattern, as far as its examples show. */
public final class Locator {
    /** Only this many texts are aligned, because each takes time proportional to pattern size × text length. */
    private static final int MOST_ALIGNED = 16;

    private final Parts parts;
    private final Budget budget;
    private final GapGraph graph;

    /** The holes of the failing text that is nearest to matching. */
    public record Shortfall(String target, List<Hole> holes) {}

    /** Throws a {@link io.regmend.limits.LimitException} for a pattern with too many derivatives. */
    public Locator(Parts parts, Budget budget) {
        this.parts = parts;
        this.budget = budget;
        graph = new GapGraph(parts.all(parts.rows().get(0)), budget);
    }

    /** What each part of the pattern takes in some texts, which must match. */
    public Usage usage(List<String> texts) {
        return new Usage(() -> texts.stream()
                .flatMap(text -> AlignmentGrid.of(graph, text, budget).flatMap(grid -> Route.in(grid, budget)).stream())
                .toList());
    }

    public Shortfall shortfall(List<String> missed, List<Example> passing) {
        List<Alignment> nearestFirst = missed.stream()
                .limit(MOST_ALIGNED)
                .flatMap(text -> AlignmentGrid.of(graph, text, budget).stream())
                .map(grid -> new Alignment(grid, missed.size() == 1, budget))
                .sorted(Comparator.comparingDouble(Alignment::distance))
                .toList();
        if (nearestFirst.isEmpty()) {
            return new Shortfall(missed.get(0), List.of());
        }
        Alignment target = nearestFirst.get(0);
        Holes holes = new Holes(
                parts,
                usage(passing.stream()
                        .filter(Example::shouldMatch)
                        .map(Example::text)
                        .toList()),
                passing);
        List<Hole> found = new ArrayList<>(holes.in(target, nearestFirst.subList(1, nearestFirst.size())));
        found.addAll(inLookarounds(target, holes));
        return new Shortfall(target.text(), found);
    }

    /** The nearest text that matches, as far as the pattern's guards allow one to tell. */
    Optional<String> nearest(String text) {
        return AlignmentGrid.of(graph, text, budget).map(grid -> new Alignment(grid, true, budget).nearest());
    }

    /** The holes inside positive lookarounds, whose bodies are aligned with the text separately. */
    private List<Hole> inLookarounds(Alignment target, Holes holes) {
        List<Hole> found = new ArrayList<>();
        parts.singles()
                .forEach(single -> single.only(Node.Group.class)
                        .filter(group ->
                                group.kind().isLookaround() && !group.kind().isNegative())
                        .filter(group -> target.reaches(single.row(), single.from()))
                        .flatMap(group -> {
                            int at = target.entries(single.row(), single.from())[0];
                            boolean behind = group.kind().isLookbehind();
                            return AlignmentGrid.of(
                                    new GapGraph(parts.inside(group.body()), budget),
                                    target.text(),
                                    new Span(behind ? 0 : at, at),
                                    new Span(at, behind ? at : target.text().length()),
                                    budget);
                        })
                        .map(grid -> new Alignment(grid, true, budget))
                        .filter(inner -> inner.distance() > 0)
                        .ifPresent(inner -> found.addAll(holes.in(inner, List.of()))));
        return found;
    }
}
