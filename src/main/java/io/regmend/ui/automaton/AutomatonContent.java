package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.AutomatonKind;
import io.regmend.automata.TransitionTable;
import io.regmend.layout.Drawing;
import io.regmend.ui.construction.DrawnSlide;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What the pane holds. An automaton that is too dense to draw still has its table.
 *
 * @param refusal why there is no drawing; empty if there is one
 */
public record AutomatonContent(Optional<TransitionTable> table, Optional<Drawing> drawing, Sentence refusal) {
    static AutomatonContent nothing(Sentence refusal) {
        return new AutomatonContent(Optional.empty(), Optional.empty(), refusal);
    }

    /** The content for a step of a construction, which is the last picture of that step. */
    static AutomatonContent of(Optional<DrawnSlide> step) {
        Function<DrawnSlide, Integer> last = drawn -> drawn.drawings().size() - 1;
        return new AutomatonContent(
                step.map(drawn -> new TransitionTable(
                        drawn.slide().pictures().get(last.apply(drawn)).automaton(), List.of(), false)),
                step.map(drawn -> drawn.drawings().get(last.apply(drawn))),
                Sentence.EMPTY);
    }

    public Optional<Automaton> automaton() {
        return table.map(TransitionTable::automaton);
    }

    Sentence notes(boolean asTable, boolean drawnAsPattern) {
        List<Sentence> notes = new ArrayList<>();
        drawing.filter(any -> !asTable).flatMap(Drawing::note).ifPresent(notes::add);
        automaton().map(Automaton::notes).ifPresent(notes::addAll);
        automaton()
                .filter(shown -> !asTable && notes.isEmpty() && !shown.kind().isDeterministic())
                .ifPresent(shown -> {
                    String variant = shown.kind() == AutomatonKind.FRAGMENTS && shown.hasSymbolsOnEdges()
                            ? ".symbols"
                            : shown.kind() == AutomatonKind.DRAWN && !drawnAsPattern ? ".changed" : "";
                    notes.add(Messages.of("automata").sentence("legend." + shown.kind() + variant));
                });
        return Sentence.join(" ", notes);
    }

    boolean isOf(Automaton other) {
        return automaton().filter(other::equals).isPresent();
    }
}
