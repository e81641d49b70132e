package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.FragmentNfa;
import io.regmend.automata.TransitionTable;
import io.regmend.automata.language.InexactException;
import io.regmend.construction.Method;
import io.regmend.construction.Plan;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;
import io.regmend.workspace.Document;
import java.util.Optional;

/** The result of building an automaton: the automaton with its table, or the reason why there is none. */
sealed interface BuildResult {
    static BuildResult of(
            Expression expression,
            Document document,
            AutomatonKind kind,
            boolean complete,
            boolean priorities,
            Budget budget) {
        try {
            Optional<Automaton> drawn = document.automaton()
                    .filter(any -> kind == AutomatonKind.DRAWN
                            || (kind.isDeterministic()
                                    && document.drawnAsPattern().isPresent()))
                    .map(opened -> opened.drawn().automaton());
            if (kind == AutomatonKind.DRAWN && drawn.isEmpty()) {
                return new Refused(Sentence.EMPTY);
            }
            Automaton automaton = drawn.isEmpty()
                    ? kind.build(expression, complete, budget)
                    : kind == AutomatonKind.DRAWN
                            ? drawn.get()
                            : Plan.of(
                                            kind == AutomatonKind.DFA ? Method.SUBSETS : Method.MINIMISATION,
                                            AutomatonKind.DRAWN)
                                    .carryOut(expression, drawn, budget)
                                    .result();
            boolean ranks = priorities && kind == AutomatonKind.FRAGMENTS && automaton.hasSymbolsOnEdges();
            return new Ready(expression, TransitionTable.of(ranks ? FragmentNfa.withPriorities(automaton) : automaton));
        } catch (InexactException e) {
            return new Refused(e.sentence());
        }
    }

    record Ready(Expression expression, TransitionTable table) implements BuildResult {
        Automaton automaton() {
            return table.automaton();
        }
    }

    record Refused(Sentence reason) implements BuildResult {}
}
