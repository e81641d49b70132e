package io.regmend.automata;

import io.regmend.automata.DerivativeNfa.Move;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.words.Messages;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A DFA without a trap state: some text is accepted from every state. The only exception is the start, if the language
 * is empty.
 *
 * @param members for each state, the states of the automaton that it was made from
 */
record Dfa(
        DerivativeNfa nfa,
        List<List<Move>> moves,
        BitSet accepting,
        List<List<Integer>> members,
        List<Set<Integer>> labels) {
    private static final int MOST_MEMBERS_SHOWN = 6;

    /** The subset construction, breadth-first. */
    static Dfa of(DerivativeNfa nfa, Budget budget) {
        BitSet useful = canAccept(nfa);
        List<List<Integer>> sets = new ArrayList<>(List.of(List.of(0)));
        Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(sets.get(0), 0));
        List<List<Move>> moves = new ArrayList<>();
        long edges = 0;
        for (int from = 0; from < sets.size(); from++) {
            Map<Integer, SortedSet<Integer>> targets = new TreeMap<>();
            for (int member : sets.get(from)) {
                budget.spend(1 + nfa.moves.get(member).size());
                for (Move move : nfa.moves.get(member)) {
                    if (useful.get(move.to())) {
                        targets.computeIfAbsent(move.symbolClass(), c -> new TreeSet<>())
                                .add(move.to());
                    }
                }
            }
            List<Move> found = new ArrayList<>();
            targets.forEach((symbolClass, set) ->
                    found.add(new Move(symbolClass, numbers.computeIfAbsent(List.copyOf(set), added -> {
                        sets.add(added);
                        return sets.size() - 1;
                    }))));
            moves.add(found);
            edges += found.size();
            Limit.STATES.check(sets.size());
            Limit.EDGES.check(edges);
        }
        return new Dfa(nfa, moves, anyOf(sets, nfa.accepting), sets, union(sets, nfa.labels));
    }

    /** Merges the states that no text tells apart. The new states are numbered in the order of their first members. */
    Dfa minimal(Budget budget) {
        int[] blockOf = Refinement.blocks(moves, accepting, budget);
        Map<Integer, Integer> numbers = new HashMap<>();
        List<List<Integer>> blocks = new ArrayList<>();
        int[] merged = new int[blockOf.length];
        for (int state = 0; state < blockOf.length; state++) {
            merged[state] = numbers.computeIfAbsent(blockOf[state], block -> blocks.size());
            if (merged[state] == blocks.size()) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(merged[state]).add(state);
        }
        List<List<Move>> fewer = blocks.stream()
                .map(block -> moves.get(block.get(0)).stream()
                        .map(move -> new Move(move.symbolClass(), merged[move.to()]))
                        .toList())
                .toList();
        return new Dfa(nfa, fewer, anyOf(blocks, accepting), blocks, union(blocks, labels));
    }

    Automaton automaton(AutomatonKind kind, boolean complete) {
        SetNames names = new SetNames(nfa.expression);
        boolean minimal = kind == AutomatonKind.MINIMAL;
        // The start of an empty language is its own trap.
        int trap = accepting.isEmpty() ? 0 : moves.size();
        boolean trapped = false;
        List<Automaton.State> states = new ArrayList<>();
        for (int state = 0; state < moves.size(); state++) {
            List<Move> own = complete ? completed(moves.get(state), trap) : moves.get(state);
            trapped |= own.size() > moves.get(state).size();
            states.add(new Automaton.State(
                    minimal ? Automaton.letters(members.get(state).get(0)) : Automaton.letters(state),
                    set(members.get(state), minimal ? Automaton::letters : DerivativeNfa::stateName),
                    Automaton.Role.PLAIN,
                    accepting.get(state),
                    labels.get(state),
                    DerivativeNfa.edges(own, nfa.classes, names)));
        }
        if (trapped && trap > 0) {
            List<Automaton.Edge> loop = DerivativeNfa.edges(completed(List.of(), trap), nfa.classes, names);
            states.add(new Automaton.State(
                    "∅", Messages.of("automata").text("trap"), Automaton.Role.TRAP, false, Set.of(), loop));
        }
        return new Automaton(
                kind, List.copyOf(states), List.of(Messages.of("automata").sentence("note." + kind)), true);
    }

    private List<Move> completed(List<Move> own, int trap) {
        Limit.EDGES.check((long) moves.size() * nfa.classes.size());
        BitSet covered = new BitSet();
        own.forEach(move -> covered.set(move.symbolClass()));
        return Stream.concat(
                        own.stream(),
                        IntStream.range(0, nfa.classes.size())
                                .filter(c -> !covered.get(c))
                                .mapToObj(c -> new Move(c, trap)))
                .toList();
    }

    private static String set(List<Integer> members, IntFunction<String> name) {
        return members.stream()
                .limit(MOST_MEMBERS_SHOWN)
                .map(name::apply)
                .collect(Collectors.joining(",", "{", members.size() > MOST_MEMBERS_SHOWN ? ",…}" : "}"));
    }

    private static BitSet anyOf(List<List<Integer>> sets, BitSet marked) {
        BitSet any = new BitSet();
        IntStream.range(0, sets.size())
                .filter(i -> sets.get(i).stream().anyMatch(marked::get))
                .forEach(any::set);
        return any;
    }

    private static List<Set<Integer>> union(List<List<Integer>> sets, List<Set<Integer>> labels) {
        return sets.stream()
                .map(set -> set.stream()
                        .flatMap(member -> labels.get(member).stream())
                        .collect(Collectors.toUnmodifiableSet()))
                .toList();
    }

    private static BitSet canAccept(DerivativeNfa nfa) {
        List<List<Move>> into = Refinement.reversed(nfa.moves);
        BitSet useful = (BitSet) nfa.accepting.clone();
        Deque<Integer> open = new ArrayDeque<>(useful.stream().boxed().toList());
        while (!open.isEmpty()) {
            for (Move back : into.get(open.pop())) {
                if (!useful.get(back.to())) {
                    useful.set(back.to());
                    open.push(back.to());
                }
            }
        }
        return useful;
    }
}
