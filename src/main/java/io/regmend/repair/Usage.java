package io.regmend.repair;

import io.regmend.derive.Mode;
import io.regmend.derive.Moves;
import io.regmend.limits.Budget;
import io.regmend.syntax.Node;
import io.regmend.syntax.SymbolSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What some texts ask of each part of a pattern. */
record Usage(List<Route> routes) {
    private static final int LONGEST_TEXT = 2_000;

    /** Of texts that match. Very long ones are left out. */
    static Usage of(Moves moves, List<String> texts, Mode mode, Budget budget) {
        return new Usage(texts.stream()
                .filter(text -> text.length() <= LONGEST_TEXT)
                .flatMap(text ->
                        Alignment.of(moves, text, Alignment.Window.of(text, mode), Alignment.Pricing.FEW_SLIPS, budget)
                                .stream())
                .map(Alignment::route)
                .toList());
    }

    boolean visits(Node node) {
        return routes.stream().anyMatch(route -> route.visits(node));
    }

    /** The symbols that a node takes, or would have to. */
    SymbolSet symbols(Node node) {
        return SymbolSet.of(routes.stream()
                .flatMap(route -> route.moves().stream()
                        .filter(move -> move.isIn(node))
                        .map(move -> move.part().of(route.text())))
                .collect(Collectors.joining()));
    }

    List<String> stretches(Node node) {
        return routes.stream().flatMap(route -> route.stretches(node).stream()).toList();
    }

    /** The least and the most symbols that a node takes in one go. */
    IntSummaryStatistics lengths(Node node) {
        return stretches(node).stream()
                .mapToInt(text -> text.codePointCount(0, text.length()))
                .summaryStatistics();
    }

    Usage and(Usage other) {
        return new Usage(Stream.concat(routes.stream(), other.routes.stream()).toList());
    }
}
