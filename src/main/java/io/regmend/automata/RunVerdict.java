package io.regmend.automata;

import io.regmend.limits.Budget;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says how an automaton fares on a text, in terms of its states. */
public final class RunVerdict {
    private static final int MOST_NAMED = 6;
    private static final int QUOTED_SYMBOLS = 24;

    private RunVerdict() {}

    public static Sentence of(Automaton automaton, String text, Budget budget) {
        Messages words = Messages.of("automata");
        Set<Integer> live = automaton.closure(Set.of(0), new HashSet<>());
        Set<Integer> hopeful = canAccept(automaton);
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int symbol = text.codePointAt(at);
            budget.spend(live.size());
            List<Integer> next = live.stream()
                    .flatMap(state -> automaton.state(state).edges().stream())
                    .filter(edge -> edge.on().contains(symbol))
                    .map(Automaton.Edge::to)
                    .toList();
            if (next.isEmpty()) {
                return words.sentence(
                        at == 0 ? "run.stuck.start" : "run.stuck",
                        named(automaton, live),
                        Sentence.fault(Visible.symbol(symbol)),
                        Sentence.code(Visible.tail(text, 0, at, QUOTED_SYMBOLS)));
            }
            live = automaton.closure(next, new HashSet<>());
            if (Collections.disjoint(live, hopeful)) {
                return words.sentence(
                        "run.dead",
                        named(automaton, live),
                        Sentence.code(Visible.tail(text, 0, at + Character.charCount(symbol), QUOTED_SYMBOLS)));
            }
        }
        List<Integer> accepting = live.stream()
                .filter(state -> automaton.state(state).accepting())
                .toList();
        return accepting.isEmpty()
                ? words.sentence(live.size() == 1 ? "run.rejects" : "run.rejects.many", named(automaton, live))
                : words.sentence("run.accepts", named(automaton, accepting.subList(0, 1)));
    }

    private static Sentence named(Automaton automaton, Collection<Integer> states) {
        return Sentence.code(
                states.size() == 1
                        ? automaton.shortName(states.iterator().next())
                        : automaton.nameOf(states, MOST_NAMED));
    }

    private static Set<Integer> canAccept(Automaton automaton) {
        Map<Integer, List<Integer>> into = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int from = 0; from < automaton.states().size(); from++) {
            for (Automaton.Edge edge : automaton.state(from).edges()) {
                into.computeIfAbsent(edge.to(), any -> new ArrayList<>()).add(from);
            }
            if (automaton.state(from).accepting()) {
                open.add(from);
            }
        }
        Set<Integer> found = new HashSet<>(open);
        while (!open.isEmpty()) {
            into.getOrDefault(open.pop(), List.of()).stream().filter(found::add).forEach(open::push);
        }
        return found;
    }
}
