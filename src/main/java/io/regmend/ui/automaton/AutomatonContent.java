package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.TransitionTable;
import io.regmend.layout.Drawing;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the pane holds. An automaton that is too dense to draw still has its table.
 *
 * @param refusal why there is no drawing; empty if there is one
 */
public record AutomatonContent(Optional<TransitionTable> table, Optional<Drawing> drawing, Sentence refusal) {
    static AutomatonContent nothing(Sentence refusal) {
        return new AutomatonContent(Optional.empty(), Optional.empty(), refusal);
    }

    public Optional<Automaton> automaton() {
        return table.map(TransitionTable::automaton);
    }

    Sentence notes(boolean asTable) {
        List<Sentence> notes = new ArrayList<>();
        drawing.filter(any -> !asTable).flatMap(Drawing::note).ifPresent(notes::add);
        automaton().map(Automaton::notes).ifPresent(notes::addAll);
        return Sentence.join(" ", notes);
    }

    boolean isOf(Automaton other) {
        return automaton().filter(other::equals).isPresent();
    }
}
