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
 * Hopcroft's algorithm for finding the equivalent states of a DFA, in O(m log n) for n states and m edges.
 *
 * <p>It starts with two blocks: the accepting states and the others. It then takes one block as a <em>splitter</em>. If
 * a symbol leads only some states of a block into the splitter, that block is split in two. When no splitter is left,
 * the states of each block are equivalent.
 *
 * <p>The DFA may lack edges, as long as every state can still reach an accepting one. A missing edge then stands for an
 * edge to a trap, which is unlike any real state. For that to work, both of the first blocks must be splitters.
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

    /**
     * Splits each block of which only a part is marked. Only the smaller half becomes a new splitter. So a state is in
     * a splitter at most log n times, which gives the bound on the time.
     */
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
