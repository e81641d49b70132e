package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.TransitionTable;
import io.regmend.automata.language.InexactException;
import io.regmend.limits.Budget;
import io.regmend.term.Expression;
import io.regmend.words.Sentence;

/** What came of building an automaton. */
sealed interface BuildResult {
    static BuildResult of(Expression expression, AutomatonKind kind, boolean complete, Budget budget) {
        try {
            return new Ready(expression, TransitionTable.of(kind.build(expression, complete, budget)));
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
