package io.regmend.automata.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Searches breadth-first for a text that one NFA ({@code inside}) accepts and another ({@code outside}) does not.
 *
 * <p>To accept, one path is enough. To reject, all paths must fail. So the search runs over pairs of one state of the
 * first NFA and a set of states of the second. Only the second NFA needs the subset construction.
 */
final class WitnessSearch {
    private record Reached(
            List<Integer> inside,
            List<Integer> outside,
            int symbol,
            @Nullable Reached from) {
        String text() {
            StringBuilder text = new StringBuilder();
            for (Reached at = this; at.from != null; at = at.from) {
                text.appendCodePoint(at.symbol);
            }
            return text.reverse().toString();
        }
    }

    private final NumberedNfa inside;
    private final NumberedNfa outside;
    private final int mostStates;
    private int reached;

    WitnessSearch(NumberedNfa inside, NumberedNfa outside, int mostStates) {
        this.inside = inside;
        this.outside = outside;
        this.mostStates = mostStates;
    }

    /** A shortest witness. Among several, it is the first in the order of the symbols. */
    Optional<String> find() {
        Map<List<Integer>, Set<Integer>> seen =
                new HashMap<>(Map.of(NumberedNfa.START, new HashSet<>(NumberedNfa.START)));
        Queue<Reached> open = new ArrayDeque<>(List.of(new Reached(NumberedNfa.START, NumberedNfa.START, 0, null)));
        while (!open.isEmpty() && !gaveUp()) {
            Reached at = open.remove();
            if (inside.accepts(at.inside) && !outside.accepts(at.outside)) {
                return Optional.of(at.text());
            }
            for (int symbol : inside.symbols) {
                List<Integer> next = inside.next(at.inside, symbol);
                if (!next.isEmpty()) {
                    List<Integer> others = outside.next(at.outside, symbol);
                    List<Integer> fresh = new ArrayList<>(next);
                    Set<Integer> known = seen.computeIfAbsent(others, set -> new HashSet<>());
                    fresh.removeIf(state -> !known.add(state));
                    if (!fresh.isEmpty()) {
                        open.add(new Reached(fresh, others, symbol, at));
                        reached++;
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Whether it stopped at its limit, so that finding nothing proves nothing. */
    boolean gaveUp() {
        return reached > mostStates;
    }
}
