package io.regmend.automata;

import io.regmend.limits.Budget;
import io.regmend.symbols.SymbolSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the DFAs with the fewest states that accept some texts and reject others.
 *
 * <p>The search tries one state, then two, and so on. It runs the texts until one needs an edge that is not decided
 * yet. It then tries each target for that edge, and backtracks on a conflict. That takes exponential time, so the
 * number of tries is bounded.
 */
public final class SmallestDfas {
    private static final int MOST_STATES = 9;
    private static final int MOST_TRIES = 60_000;
    private static final int MOST_FOUND = 40;
    private static final int UNDECIDED = -1;
    private static final int TRAP = -2;

    /**
     * A beginning of one of the texts, as a node of a tree. {@code verdict} is 1 for accept, -1 for reject, and else 0.
     */
    private static final class Prefix {
        final int parent;
        final int symbol;
        int verdict;
        boolean leadsToAccept;

        Prefix(int parent, int symbol) {
            this.parent = parent;
            this.symbol = symbol;
        }
    }

    private final int[] symbols;
    private final Budget budget;

    /** Shortest first, so that a parent comes before its children. */
    private final List<Prefix> prefixes = new ArrayList<>();

    private final int[][] edges;
    private final int[] reached;
    private final int[] verdicts = new int[MOST_STATES];
    private final List<Automaton> found = new ArrayList<>();
    private int tries;

    private SmallestDfas(List<String> accept, List<String> reject, Budget budget) {
        this.budget = budget;
        List<String> texts = Stream.concat(accept.stream(), reject.stream()).toList();
        symbols = String.join("", texts).codePoints().distinct().sorted().toArray();
        Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
        prefixes.add(new Prefix(UNDECIDED, 0));
        texts.stream()
                .flatMap(text -> IntStream.rangeClosed(1, text.codePointCount(0, text.length()))
                        .mapToObj(length -> text.substring(0, text.offsetByCodePoints(0, length))))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .forEach(text -> {
                    int last = text.codePointBefore(text.length());
                    String parent = text.substring(0, text.length() - Character.charCount(last));
                    numbers.put(text, prefixes.size());
                    prefixes.add(new Prefix(numbers.getOrDefault(parent, 0), Arrays.binarySearch(symbols, last)));
                });
        reject.forEach(text -> prefixes.get(numbers.getOrDefault(text, 0)).verdict = -1);
        for (String text : accept) {
            prefixes.get(numbers.getOrDefault(text, 0)).verdict = 1;
            for (int at = numbers.getOrDefault(text, 0); at >= 0; at = prefixes.get(at).parent) {
                prefixes.get(at).leadsToAccept = true;
            }
        }
        reached = new int[prefixes.size()];
        edges = new int[MOST_STATES][symbols.length];
        Arrays.stream(edges).forEach(row -> Arrays.fill(row, UNDECIDED));
    }

    /**
     * The smallest DFAs that fit, those with the fewest edges first. Empty if none is found within the bounds. A trap
     * state is not counted, and is left out.
     */
    public static List<Automaton> fitting(List<String> accept, List<String> reject, Budget budget) {
        SmallestDfas search = new SmallestDfas(accept, reject, budget);
        for (int most = 1; most <= MOST_STATES && search.found.isEmpty(); most++) {
            search.decide(1, most);
        }
        return search.found.stream()
                .sorted(Comparator.comparingInt(SmallestDfas::transitions))
                .toList();
    }

    private void decide(int states, int most) {
        if (++tries > MOST_TRIES || found.size() == MOST_FOUND) {
            return;
        }
        budget.spend(prefixes.size());
        int stuck = run();
        if (stuck == prefixes.size()) {
            found.add(automaton(states));
        } else if (stuck > 0) {
            int[] row = edges[reached[prefixes.get(stuck).parent]];
            int symbol = prefixes.get(stuck).symbol;
            for (int to = TRAP; to < Math.min(states + 1, most); to += to == TRAP ? 2 : 1) {
                row[symbol] = to;
                decide(Math.max(states, to + 1), most);
            }
            row[symbol] = UNDECIDED;
        }
    }

    /**
     * Runs all texts as far as the decided edges go. Gives the index of the first prefix that needs another edge, the
     * number of prefixes if none does, or 0 for a conflict.
     */
    private int run() {
        Arrays.fill(verdicts, 0);
        int stuck = prefixes.size();
        for (int i = 0; i < prefixes.size(); i++) {
            Prefix prefix = prefixes.get(i);
            int from = i == 0 ? 0 : reached[prefix.parent];
            int state = i == 0 || from < 0 ? from : edges[from][prefix.symbol];
            reached[i] = state;
            if (state == TRAP ? prefix.leadsToAccept : state >= 0 && verdicts[state] * prefix.verdict < 0) {
                return 0;
            }
            if (state >= 0 && prefix.verdict != 0) {
                verdicts[state] = prefix.verdict;
            }
            // An edge that only rejected texts need can stay undecided, which means that it leads to the trap.
            stuck = state == UNDECIDED && prefix.leadsToAccept ? Math.min(stuck, i) : stuck;
        }
        return stuck;
    }

    private Automaton automaton(int size) {
        List<Automaton.State> states = new ArrayList<>();
        for (int state = 0; state < size; state++) {
            Map<Integer, SymbolSet> targets = new TreeMap<>();
            for (int symbol = 0; symbol < symbols.length; symbol++) {
                if (edges[state][symbol] >= 0) {
                    targets.merge(edges[state][symbol], SymbolSet.of(symbols[symbol]), SymbolSet::union);
                }
            }
            List<Automaton.Edge> out = targets.entrySet().stream()
                    .map(edge -> new Automaton.Edge(edge.getKey(), edge.getValue(), ""))
                    .toList();
            states.add(new Automaton.State("", "", Automaton.Role.PLAIN, verdicts[state] > 0, Set.of(), out));
        }
        return new Automaton(AutomatonKind.MINIMAL, states, List.of(), true);
    }

    private static int transitions(Automaton dfa) {
        return dfa.states().stream()
                .flatMap(state -> state.edges().stream())
                .mapToInt(edge -> edge.on().size())
                .sum();
    }
}
