package io.regmend.repair;

import io.regmend.derive.Failure;
import io.regmend.derive.Matcher;
import io.regmend.derive.Mode;
import io.regmend.derive.Moves;
import io.regmend.limits.Budget;
import io.regmend.repair.Alignment.Pricing;
import io.regmend.repair.Alignment.Window;
import io.regmend.syntax.Node;
import io.regmend.syntax.Notation;
import io.regmend.syntax.Outline;
import io.regmend.syntax.Span;
import io.regmend.syntax.SymbolSet;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is wrong with a draft, as far as a few of its examples show.
 *
 * @param missed texts that should match and do not: one that only an atomic group stops has no slips
 * @param slips in those texts
 * @param strayed the routes of those texts
 * @param good the routes of the texts that should match, those included
 * @param bad the routes of the texts that should not match and do
 * @param tooWide whether there is such a text
 * @param exercise whether the examples are those of an {@link Exercise}, where a symbol stands for no kind
 */
record Blame(
        Outline outline,
        Setting setting,
        List<String> missed,
        List<Slip> slips,
        Usage strayed,
        Usage good,
        Usage bad,
        boolean tooWide,
        boolean exercise) {
    private static final int MOST_LOCATED = 4;
    private static final int MOST_ROUTES = 20;

    static Blame of(Draft draft, List<Examples.Example> examples, boolean exercise, Budget budget) {
        Matcher matcher = draft.matcher(budget);
        Map<Boolean, List<Examples.Example>> byVerdict = examples.stream()
                .sorted(Comparator.comparingInt(example -> example.text().length()))
                .collect(Collectors.partitioningBy(example -> matcher.matches(example.text())));
        List<String> missed = texts(byVerdict.getOrDefault(false, List.of()), true, MOST_LOCATED);
        List<String> passing = texts(byVerdict.getOrDefault(true, List.of()), true, MOST_ROUTES);
        List<String> leaked = texts(byVerdict.getOrDefault(true, List.of()), false, MOST_LOCATED);
        Moves moves = new Moves(draft.expression());
        Set<Slip> slips = new LinkedHashSet<>();
        List<Route> routes = new ArrayList<>();
        for (String text : missed) {
            Optional<Route> route = locate(moves, text, Window.of(text, matcher.mode()), slips, budget);
            route.ifPresentOrElse(routes::add, () -> slips.addAll(atFailure(matcher, text)));
            route.ifPresent(found -> locateInLookarounds(draft.expression(), moves, found, slips, budget));
        }
        Usage strayed = new Usage(routes);
        return new Blame(
                new Outline(draft.expression().syntax()),
                draft.setting(),
                missed,
                List.copyOf(slips),
                strayed,
                Usage.of(moves, passing, matcher.mode(), budget).and(strayed),
                Usage.of(moves, leaked, matcher.mode(), budget),
                !leaked.isEmpty(),
                exercise);
    }

    Notation notation() {
        return outline.notation();
    }

    boolean tooNarrow() {
        return !missed.isEmpty();
    }

    /** Whether symbols may be taken for samples of their kinds, as 7 for any digit. */
    boolean generalises() {
        return !exercise && notation().hasClassesAndCounts();
    }

    /** The smallest named class that holds the symbols, if they may be taken for samples. */
    Optional<NamedClass> kindOf(SymbolSet symbols) {
        return NamedClass.holding(symbols).filter(named -> generalises() && !symbols.isEmpty());
    }

    /**
     * The parts that may take too much: those on the route of a text that should not match. No route shows what a
     * lookaround reads, so all inside one is suspect.
     */
    List<Node> suspects() {
        return outline.nodes().stream()
                .filter(node -> (tooWide && bad.visits(node)) || isInLookaround(node))
                .toList();
    }

    /** There a search passes without the part that is wanted, whatever the real slip was. */
    boolean isAtEdgeOfSearch(Slip slip) {
        return setting.mode() == Mode.SEARCH
                && (slip.before().isEmpty() || slip.after().isEmpty());
    }

    boolean isInLookaround(Node node) {
        return outline.enclosing(node).stream()
                .anyMatch(outer ->
                        outer instanceof Node.Group group && group.kind().isLookaround());
    }

    private static List<String> texts(List<Examples.Example> examples, boolean side, int most) {
        return Examples.spread(
                examples.stream()
                        .filter(example -> example.shouldMatch() == side)
                        .map(Examples.Example::text)
                        .toList(),
                most);
    }

    private static Optional<Route> locate(Moves moves, String text, Window window, Set<Slip> slips, Budget budget) {
        Optional<Alignment> alignment = Alignment.of(moves, text, window, Pricing.FEW_SLIPS, budget);
        alignment.ifPresent(found -> slips.addAll(found.slips()));
        alignment
                .filter(Alignment::isFar)
                .flatMap(far -> Alignment.of(moves, text, window, Pricing.FEW_SYMBOLS, budget))
                .ifPresent(other -> slips.addAll(other.slips()));
        return alignment.map(Alignment::route);
    }

    /** A lookaround that the route had to skip has slips of its own. */
    private static void locateInLookarounds(
            Expression expression, Moves moves, Route route, Set<Slip> slips, Budget budget) {
        for (Route.Move move : route.moves()) {
            int at = move.part().start();
            expression
                    .terms(Term.Look.class)
                    .filter(look -> !move.sound() && move.label().equals(Optional.of(look.label())))
                    .filter(look -> !look.kind().isNegative())
                    .forEach(look -> {
                        Window window = look.kind().isLookbehind()
                                ? new Window(new Span(0, at), Span.at(at))
                                : new Window(
                                        Span.at(at), new Span(at, route.text().length()));
                        locate(moves.inside(look), route.text(), window, slips, budget);
                    });
        }
    }

    /** Without an alignment, the slip is taken to be one symbol at the place where the last path ended. */
    private static List<Slip> atFailure(Matcher matcher, String text) {
        Failure failure = matcher.failure(text).orElseThrow();
        String found = failure.at() < text.length() ? Character.toString(text.codePointAt(failure.at())) : "";
        Optional<Label> before = failure.stranded().get(0).label();
        return failure.labels().stream()
                .limit(MOST_LOCATED)
                .flatMap(label -> Stream.of(
                        new Slip(List.of(label), found, before, Optional.empty()),
                        new Slip(List.of(label), "", before, Optional.empty()),
                        new Slip(List.of(), found, before, Optional.of(label))))
                .filter(slip -> !(slip.isExtra() && slip.isMissing()))
                .toList();
    }
}
