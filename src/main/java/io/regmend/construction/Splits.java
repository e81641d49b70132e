package io.regmend.construction;

import io.regmend.automata.Automaton;
import io.regmend.automata.TransitionTable;
import io.regmend.limits.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Moore's algorithm for minimising a DFA, recorded one split at a time.
 *
 * <p>Round 0 separates the accepting states from the others. Round k separates the states that a word of k symbols
 * tells apart. So each split comes with a shortest word that proves it.
 *
 * <p>A missing edge leads to the <em>sink</em>, an extra state that is never shown.
 */
final class Splits {
    /** The partition after each step, as the block of each state. The first only separates the accepting states. */
    final List<int[]> partitions = new ArrayList<>();

    /** What led to each partition but the first. */
    final List<Split> splits = new ArrayList<>();

    final List<Integer> reachable;
    final int sink;

    private final int[][] next;
    private final List<int[]> rounds = new ArrayList<>();

    /**
     * A reason to split a block: two of its states go to different blocks on the same symbol. {@code word} tells the
     * two apart. It is given as columns of the table, and starts with that symbol's column.
     */
    record Split(int block, int one, int other, List<Integer> word) {}

    Splits(TransitionTable table, Budget budget) {
        Automaton dfa = table.automaton();
        sink = dfa.states().size();
        next = IntStream.rangeClosed(0, sink)
                .mapToObj(state -> table.columns().stream()
                        .mapToInt(column -> state == sink
                                ? sink
                                : table.targets(state, column).stream()
                                        .findFirst()
                                        .orElse(sink))
                        .toArray())
                .toArray(int[][]::new);
        reachable = reachable();
        int[] round = IntStream.rangeClosed(0, sink)
                .map(state -> state < sink && dfa.state(state).accepting() ? 1 : 0)
                .toArray();
        partitions.add(regrouped(new int[sink + 1], 0, round));
        while (rounds.isEmpty() || !Arrays.equals(round, rounds.get(rounds.size() - 1))) {
            budget.spend((long) sink * next[0].length);
            rounds.add(round);
            for (int column = 0; column < next[0].length; column++) {
                splitOn(column, round);
            }
            round = refined(round);
        }
    }

    int next(int state, int column) {
        return next[state][column];
    }

    /** Whether no word is accepted from a state. */
    boolean isDead(int state) {
        int[] last = rounds.get(rounds.size() - 1);
        return last[state] == last[sink];
    }

    /** The members of each block, by its number. */
    List<List<Integer>> blocks(int[] partition) {
        return List.copyOf(reachable.stream()
                .collect(Collectors.groupingBy(state -> partition[state], TreeMap::new, Collectors.toList()))
                .values());
    }

    private void splitOn(int column, int[] round) {
        int[] after = IntStream.rangeClosed(0, sink)
                .map(state -> round[next[state][column]])
                .toArray();
        for (List<Integer> block : blocks(partitions.get(partitions.size() - 1))) {
            int[] partition = partitions.get(partitions.size() - 1);
            int one = block.get(0);
            block.stream()
                    .filter(other -> after[other] != after[one])
                    .findFirst()
                    .ifPresent(other -> {
                        splits.add(new Split(partition[one], one, other, word(column, one, other)));
                        partitions.add(regrouped(partition, partition[one], after));
                    });
        }
    }

    /** Splits a block by a key. The part with the block's first state keeps its number, and the others get new ones. */
    private int[] regrouped(int[] partition, int block, int[] key) {
        int[] parted = partition.clone();
        int count = reachable.stream().mapToInt(state -> partition[state]).max().orElseThrow() + 1;
        Map<Integer, Integer> numbers = new HashMap<>();
        for (int state : reachable) {
            if (partition[state] == block) {
                parted[state] = numbers.computeIfAbsent(
                        key[state], any -> numbers.isEmpty() ? block : count + numbers.size() - 1);
            }
        }
        return parted;
    }

    private int[] refined(int[] round) {
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        return IntStream.rangeClosed(0, sink)
                .map(state -> numbers.computeIfAbsent(
                        IntStream.concat(IntStream.of(state), Arrays.stream(next[state]))
                                .map(each -> round[each])
                                .boxed()
                                .toList(),
                        any -> numbers.size()))
                .toArray();
    }

    /**
     * A word that tells two states apart, built by going back through the rounds. If round k separates two states, some
     * symbol leads them to two states that round k − 1 separates.
     */
    private List<Integer> word(int first, int one, int other) {
        List<Integer> word = new ArrayList<>(List.of(first));
        int[] left = {next[one][first], next[other][first]};
        for (int level = rounds.size() - 2; level >= 0; level--) {
            int[] round = rounds.get(level);
            if (round[left[0]] == round[left[1]]) {
                int column = IntStream.range(0, next[0].length)
                        .filter(on -> round[next[left[0]][on]] != round[next[left[1]][on]])
                        .findFirst()
                        .orElseThrow();
                word.add(column);
                Arrays.setAll(left, side -> next[left[side]][column]);
            }
        }
        return word;
    }

    private List<Integer> reachable() {
        List<Integer> found = new ArrayList<>(List.of(0));
        Set<Integer> seen = new HashSet<>(List.of(0, sink));
        for (int i = 0; i < found.size(); i++) {
            Arrays.stream(next[found.get(i)]).filter(seen::add).forEach(found::add);
        }
        return found.stream().sorted().toList();
    }
}
