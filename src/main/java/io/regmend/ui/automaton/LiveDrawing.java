package io.regmend.ui.automaton;

import io.regmend.automata.Automaton;
import io.regmend.automata.Tones;
import io.regmend.automata.TransitionTable;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.ui.model.JobLane;
import io.regmend.ui.model.Threads;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Keeps the drawing up to date with the automaton and the step. The old picture stays, in its old tones, until the new
 * one is ready. An automaton is laid out only once, unless just a part of it is drawn and the step leaves that part.
 */
final class LiveDrawing {
    private final JobLane lane;
    private final ObjectProperty<AutomatonContent> shown =
            new SimpleObjectProperty<>(AutomatonContent.nothing(Sentence.EMPTY));
    private final ObjectProperty<Tones> tones = new SimpleObjectProperty<>(Tones.NONE);
    private Optional<Automaton> underWay = Optional.empty();
    private Tones latest = Tones.NONE;
    private List<Integer> drawnRound = List.of();

    LiveDrawing(Threads threads) {
        lane = new JobLane(threads);
    }

    ObservableValue<AutomatonContent> shown() {
        return shown;
    }

    ObservableValue<Tones> tones() {
        return tones;
    }

    ReadOnlyBooleanProperty busy() {
        return lane.busy();
    }

    void show(TransitionTable table, Tones next) {
        latest = next;
        if (shown.get().isOf(table.automaton())) {
            tones.set(next);
            if (next.focus().equals(drawnRound) || isDrawn(next.focus())) {
                cancel();
                return;
            }
        }
        // A step does not restart a layout, or a slow layout would never finish while the stepper plays.
        if (!underWay.equals(Optional.of(table.automaton()))) {
            layOut(table, next.focus());
        }
    }

    void refuse(Sentence reason) {
        cancel();
        shown.set(AutomatonContent.nothing(reason));
        tones.set(Tones.NONE);
    }

    void move(int state, Point to) {
        AutomatonContent now = shown.get();
        shown.set(new AutomatonContent(
                now.table(), now.drawing().map(drawing -> drawing.moved(state, to)), now.refusal()));
    }

    void cancel() {
        lane.cancel();
        underWay = Optional.empty();
    }

    private boolean isDrawn(List<Integer> states) {
        return shown.get().drawing().stream()
                .allMatch(drawing -> drawing.note().isEmpty()
                        || states.stream().allMatch(state -> drawing.node(state).isPresent()));
    }

    private void layOut(TransitionTable table, List<Integer> focus) {
        underWay = Optional.of(table.automaton());
        lane.run(
                budget -> Drawing.of(table.automaton(), Set.copyOf(focus), budget),
                drawing -> arrive(table, focus, Optional.of(drawing), Sentence.EMPTY),
                reason -> arrive(table, focus, Optional.empty(), reason));
    }

    private void arrive(TransitionTable table, List<Integer> focus, Optional<Drawing> drawing, Sentence refusal) {
        underWay = Optional.empty();
        drawnRound = focus;
        shown.set(new AutomatonContent(Optional.of(table), drawing, refusal));
        show(table, latest);
    }
}
