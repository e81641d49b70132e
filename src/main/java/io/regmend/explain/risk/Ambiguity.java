package io.regmend.explain.risk;

import io.regmend.automata.language.ReadableSymbols;
import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where an NFA can read a text in more and more ways as the text grows. There are two cases.
 *
 * <p>Exponential, as in {@code (a|a)*}: two different paths lead from a state back to itself on the same text.
 *
 * <p>Polynomial, as in {@code a*a*}: one text leads round a loop, round a later loop, and from the first to the second.
 */
final class Ambiguity {
    /**
     * One ambiguity. {@code prefix} is a text that leads to the first loop, and {@code pump} is a text that goes round
     * it. {@code states} are the states that can read the same symbols.
     */
    record Overlap(boolean exponential, String prefix, String pump, List<Integer> states) {}

    /** The states of several paths that have read the same text. {@code apart} is true once the paths have differed. */
    private record Tuple(List<Integer> states, boolean apart) {}

    private record Reached(Tuple tuple, String text, List<Integer> parting) {}

    private final PositionNfa nfa;
    private final Budget budget;
    private final List<BitSet> reachable;

    Ambiguity(PositionNfa nfa, Budget budget) {
        this.nfa = nfa;
        this.budget = budget;
        reachable = IntStream.range(0, nfa.size()).mapToObj(nfa::reachable).toList();
    }

    /** Offers the overlaps to {@code take} until it returns true. The exponential ones come first. */
    void offer(Predicate<Overlap> take) {
        List<Integer> looping = IntStream.range(0, nfa.size())
                .filter(state -> reachable.get(state).get(state)
                        && (state == 0 || reachable.get(0).get(state))
                        && !nfa.done.contains(state))
                .boxed()
                .toList();

        for (int state : looping) {
            Optional<Reached> twice = path(List.of(state, state), new Tuple(List.of(state, state), true));

            if (twice.isPresent()
                    && take.test(new Overlap(true, prefix(state), twice.get().text, twice.get().parting))) {
                return;
            }
        }
        // State 0 is the loop of the search itself. It comes last, so that an overlap inside the pattern is named
        // first.
        for (int first : Stream.concat(
                        looping.stream().filter(state -> state > 0),
                        looping.stream().filter(state -> state == 0))
                .toList()) {
            for (int second : looping) {
                boolean later = reachable.get(first).get(second)
                        && !reachable.get(second).get(first)
                        && nfa.symbols.get(first).overlaps(nfa.symbols.get(second));
                Optional<Reached> both = later
                        ? path(List.of(first, first, second), new Tuple(List.of(first, second, second), true))
                        : Optional.empty();

                if (both.isPresent()
                        && take.test(new Overlap(false, prefix(first), both.get().text, List.of(first, second)))) {
                    return;
                }
            }
        }
    }

    private String prefix(int state) {
        return state == 0
                ? ""
                : path(List.of(0), new Tuple(List.of(state), false)).orElseThrow().text;
    }

    /** Finds a shortest non-empty text that takes each state in {@code from} to its state in {@code goal}. */
    private Optional<Reached> path(List<Integer> from, Tuple goal) {
        Set<Tuple> seen = new HashSet<>();
        Queue<Reached> open = new ArrayDeque<>(List.of(new Reached(new Tuple(from, from.size() > 2), "", List.of())));
        while (!open.isEmpty()) {
            Reached at = open.remove();
            if (!at.text.isEmpty() && at.tuple.equals(goal)) {
                return Optional.of(at);
            }
            extend(at, goal, List.of(), SymbolSet.ALL, next -> {
                if (seen.add(next.tuple)) {
                    open.add(next);
                }
            });
        }
        return Optional.empty();
    }

    /**
     * Moves all the paths on by one symbol, which they must all be able to read. Each call moves one more path, and
     * tries only the states that can still reach the goal.
     */
    private void extend(Reached at, Tuple goal, List<Integer> moved, SymbolSet common, Consumer<Reached> found) {
        List<Integer> states = at.tuple.states;
        if (moved.size() == states.size()) {
            boolean parts = !at.tuple.apart
                    && states.size() == 2
                    && (!moved.get(0).equals(moved.get(1))
                            || nfa.follow.get(states.get(0)).getOrDefault(moved.get(0), 0) > 1);
            found.accept(new Reached(
                    new Tuple(moved, at.tuple.apart || parts),
                    at.text + Character.toString(ReadableSymbols.memberOf(common)),
                    parts ? moved : at.parting));
            return;
        }
        int target = goal.states.get(moved.size());
        for (int next : nfa.follow.get(states.get(moved.size())).keySet()) {
            budget.spend(1);
            SymbolSet shared = next == target || reachable.get(next).get(target)
                    ? common.intersection(nfa.symbols.get(next))
                    : SymbolSet.NONE;
            if (!shared.isEmpty()) {
                extend(at, goal, Stream.concat(moved.stream(), Stream.of(next)).toList(), shared, found);
            }
        }
    }
}
