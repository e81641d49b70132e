package io.regmend.automata;

import io.regmend.automata.DerivativeNfa.Move;
import io.regmend.limits.Budget;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hopcroft's partition refinement, in O(m log n) for m edges. The DFA may lack edges as long as every state can still
 * accept: a missing edge then leads to a state unlike any other, and both first blocks serve as splitters.
 */
final class Refinement {
    private final int[] blockOf;
    private final List<Set<Integer>> blocks = new ArrayList<>();
    private final Deque<Integer> splitters = new ArrayDeque<>();

    private Refinement(int states) {
        blockOf = new int[states];
    }

    /** For each state, the number of its block of equivalent states. */
    static int[] blocks(List<List<Move>> moves, BitSet accepting, Budget budget) {
        Refinement partition = new Refinement(moves.size());
        IntStream.range(0, moves.size())
                .boxed()
                .collect(Collectors.partitioningBy(accepting::get, Collectors.toCollection(LinkedHashSet::new)))
                .values()
                .forEach(partition::add);
        List<List<Move>> into = reversed(moves);
        while (!partition.splitters.isEmpty()) {
            Map<Integer, List<Integer>> sources = new HashMap<>();
            for (int state : partition.blocks.get(partition.splitters.pop())) {
                budget.spend(1 + into.get(state).size());
                into.get(state)
                        .forEach(back -> sources.computeIfAbsent(back.symbolClass(), c -> new ArrayList<>())
                                .add(back.to()));
            }
            sources.values().forEach(partition::split);
        }
        return partition.blockOf;
    }

    /** For each state, the moves into it, each leading back to where it came from. */
    static List<List<Move>> reversed(List<List<Move>> moves) {
        List<List<Move>> into =
                Stream.<List<Move>>generate(ArrayList::new).limit(moves.size()).toList();
        for (int from = 0; from < moves.size(); from++) {
            for (Move move : moves.get(from)) {
                into.get(move.to()).add(new Move(move.symbolClass(), from));
            }
        }
        return into;
    }

    /** The smaller part of a block becomes the new block and a splitter, which is where the log comes from. */
    private void split(List<Integer> marked) {
        Map<Integer, Set<Integer>> byBlock = new HashMap<>();
        marked.forEach(state -> byBlock.computeIfAbsent(blockOf[state], block -> new LinkedHashSet<>())
                .add(state));
        byBlock.forEach((number, inside) -> {
            Set<Integer> block = blocks.get(number);
            if (inside.size() < block.size()) {
                inside.forEach(block::remove);
                boolean insideIsSmaller = inside.size() <= block.size();
                blocks.set(number, insideIsSmaller ? block : inside);
                add(insideIsSmaller ? inside : block);
            }
        });
    }

    private void add(Set<Integer> block) {
        block.forEach(state -> blockOf[state] = blocks.size());
        splitters.push(blocks.size());
        blocks.add(block);
    }
}
