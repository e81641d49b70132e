package io.regmend.automata;

import io.regmend.flavor.Flavors;
import io.regmend.symbols.SymbolSet;
import io.regmend.syntax.Dialect;
import io.regmend.syntax.SyntaxTree;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * An automaton as a table: a row for each state, and a column for each class of symbols that its edges tell apart.
 * Cells are worked out when they are asked for.
 */
public record TransitionTable(Automaton automaton, List<Column> columns, boolean deterministic) {
    private static final int LONGEST_HEADING = 16;
    private static final int MOST_LISTED = 3;

    /** A column for a class of symbols. A column with no symbols is for ε-edges, or for edges into guards. */
    public record Column(String heading, SymbolSet symbols) {}

    public static TransitionTable of(Automaton automaton) {
        Map<SymbolSet, String> names = new LinkedHashMap<>();
        for (Automaton.State state : automaton.states()) {
            for (Automaton.Edge edge : state.edges()) {
                names.putIfAbsent(
                        edge.on(),
                        automaton.hasSymbolsOnEdges()
                                ? edge.text()
                                : automaton.state(edge.to()).name());
            }
        }
        SymbolSet used = SymbolSet.ofRanges(
                names.keySet().stream().flatMap(set -> set.ranges().stream()).toList());
        List<Column> columns = new ArrayList<>();
        SymbolSet.partition(names.keySet()).stream()
                .filter(symbols -> used.contains(symbols.first()))
                .sorted(Comparator.comparing(symbols -> symbols.contains(Character.MAX_CODE_POINT)))
                .forEach(symbols -> columns.add(new Column(heading(symbols, names), symbols)));
        if (automaton.states().stream().anyMatch(state -> state.role() == Automaton.Role.GUARD)) {
            columns.add(new Column(Messages.of("automata").text("column.guards"), SymbolSet.NONE));
        } else if (automaton.hasEpsilon()) {
            columns.add(new Column("ε", SymbolSet.NONE));
        }
        return new TransitionTable(automaton, List.copyOf(columns), automaton.isDeterministic());
    }

    public List<Column> symbolColumns() {
        return columns.stream().filter(column -> !column.symbols.isEmpty()).toList();
    }

    /** The states that a column leads to from a state, in the order of their priority. */
    public List<Integer> targets(int state, Column column) {
        return automaton.state(state).edges().stream()
                .filter(edge -> column.symbols.isEmpty()
                        ? edge.epsilon() || automaton.state(edge.to()).role() == Automaton.Role.GUARD
                        : edge.on().contains(column.symbols.first()))
                .map(Automaton.Edge::to)
                .toList();
    }

    /** The targets by their short names: one for a DFA, a set for an NFA, and a dash for none. */
    public String cell(int state, Column column) {
        List<Integer> targets = targets(state, column);
        String listed = targets.stream().map(automaton::shortName).collect(Collectors.joining(","));
        return targets.isEmpty() ? "–" : deterministic ? listed : "{" + listed + "}";
    }

    /** What the head of a row says besides the state's name: its symbol and label, its derivative, or its set. */
    public String description(int state) {
        Automaton.State row = automaton.state(state);
        return switch (automaton.kind()) {
            case FRAGMENTS ->
                state == 0 || automaton.hasSymbolsOnEdges()
                        ? row.caption()
                        : Messages.of("automata").text("row.vertex", row.name(), row.caption());
            case DERIVATIVES -> row.name();
            case THOMPSON, DRAWN, DFA, MINIMAL -> row.caption();
        };
    }

    private static String heading(SymbolSet symbols, Map<SymbolSet, String> names) {
        if (symbols.size() <= MOST_LISTED) {
            return symbols.symbols().mapToObj(Visible::symbol).collect(Collectors.joining(" "));
        }
        if (symbols.contains(Character.MAX_CODE_POINT) && !names.containsKey(symbols)) {
            return Messages.of("automata").text("column.other");
        }
        String name = names.getOrDefault(
                symbols,
                SyntaxTree.parse("", Dialect.of(Flavors.DEFAULT)).notation().anyOf(symbols));
        return Visible.head(name, 0, name.length(), LONGEST_HEADING);
    }
}
