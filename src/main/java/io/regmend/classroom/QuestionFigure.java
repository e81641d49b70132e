package io.regmend.classroom;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.CompleteDfa;
import io.regmend.automata.DrawnAutomaton;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Mode;
import io.regmend.repair.Setting;
import io.regmend.term.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The kinds of automaton that an exercise can show as its question. Each is built from the target. */
public enum QuestionFigure {
    /** The minimal DFA, without its trap state. */
    DFA,
    /** The automaton of partial derivatives. */
    NFA;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Builds the figure. Its states are numbered, since their usual names would give the pattern away.
     *
     * @throws InexactException if the target has no automaton
     * @throws io.regmend.limits.LimitException if the automaton is too large for a question
     */
    public DrawnAutomaton of(Exercise exercise, Budget budget) {
        Setting setting = Judge.settingFor(exercise);
        List<Boolean> accepting = new ArrayList<>();
        List<DrawnAutomaton.Transition> moves = new ArrayList<>();
        if (this == NFA && setting.mode() == Mode.WHOLE_TEXT && exercise.target() instanceof Target.Written target) {
            for (Automaton.State state : AutomatonKind.DERIVATIVES
                    .build(Expression.parse(target.pattern(), setting.dialect()), false, budget)
                    .states()) {
                state.edges()
                        .forEach(edge -> moves.add(
                                new DrawnAutomaton.Transition(accepting.size(), edge.to(), List.of(edge.on()))));
                accepting.add(state.accepting());
            }
        } else {
            CompleteDfa dfa = exercise.dfa(setting, budget);
            List<Integer> kept = IntStream.range(0, dfa.size())
                    .filter(state -> state == 0 || dfa.isHopeful(state))
                    .boxed()
                    .toList();
            for (int state : kept) {
                dfa.edges(state)
                        .forEach((to, on) -> moves.add(new DrawnAutomaton.Transition(
                                accepting.size(), Collections.binarySearch(kept, to), List.of(on))));
                accepting.add(dfa.isAccepting(state));
            }
        }
        Limit.STATES_IN_A_QUESTION.check(accepting.size());
        moves.forEach(move -> Limit.SYMBOLS_ON_AN_EDGE.check(move.reads().get(0).size()));
        return new DrawnAutomaton(
                "",
                IntStream.range(0, accepting.size())
                        .mapToObj(state ->
                                new DrawnAutomaton.Circle("q" + state, accepting.get(state), new Automaton.Spot(0, 0)))
                        .toList(),
                moves);
    }
}
