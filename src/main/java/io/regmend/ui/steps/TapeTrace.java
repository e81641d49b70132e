package io.regmend.ui.steps;

import io.regmend.diagram.Hop;
import io.regmend.limits.Budget;
import io.regmend.match.Failure;
import io.regmend.term.Label;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A trace laid out along a tape. It is made on a worker, in one pass over the steps, so that the tape can be drawn at
 * any place without deriving anything. Immutable.
 */
final class TapeTrace {
    private static final Messages WORDS = Messages.of("ui");

    private final Trace trace;
    private final Tape tape;

    /** The symbols before the place where a search attempt starts. */
    private final int skipped;

    /** For each step, the label that took its symbol, or 0. */
    private final int[] takers;

    private final Map<Integer, Integer> firstStepOfLabel = new HashMap<>();
    private final Map<Hop, Integer> firstStepOfHop = new HashMap<>();
    private final List<Integer> mismatches;

    /** The place on the tape where the match fails, or -1. */
    private final int refused;

    TapeTrace(Trace trace, Tape tape, Budget budget) {
        this.trace = trace;
        this.tape = tape;
        skipped = tape.placeAt(trace.start());
        mismatches = trace.failure().stream()
                .flatMap(failure -> failure.labels().stream())
                .map(Label::number)
                .toList();
        refused = trace.failure().map(Failure::at).map(tape::placeAt).orElse(-1);
        takers = new int[trace.lastStep() + 1];
        for (int step = 1; step < takers.length; step++) {
            budget.spend(1);
            takers[step] = trace.takenBy(step).map(Label::number).orElse(0);
            firstStepOfLabel.putIfAbsent(takers[step], step);
            if (takers[step] > 0) {
                firstStepOfHop.putIfAbsent(new Hop(takers[step - 1], takers[step]), step);
            }
        }
    }

    Trace trace() {
        return trace;
    }

    int lastStep() {
        return takers.length - 1;
    }

    Tape tape() {
        return tape;
    }

    List<Integer> mismatches() {
        return mismatches;
    }

    boolean fails() {
        return refused >= 0;
    }

    /** A text that fails at its end has one more place, to carry the mark. */
    int tapeLength() {
        return Math.max(tape.length(), refused + 1);
    }

    /** The step that reads the symbol at a place. */
    int stepOf(int place) {
        return place - skipped + 1;
    }

    /** The place of the symbol that a step reads. */
    int placeOf(int step) {
        return step + skipped - 1;
    }

    /** A place on the tape, as it looks after a step. */
    TapeCell cell(int place, int step) {
        boolean end = place == tape.symbolCount();
        String symbol = end ? WORDS.text("steps.end") : Visible.symbol(tape.symbol(place));
        TapeCell.State state = state(place, step);
        OptionalInt label = state == TapeCell.State.TAKEN ? OptionalInt.of(takers[stepOf(place)]) : OptionalInt.empty();
        return new TapeCell(symbol, state, label, end, tape.cover(place));
    }

    private TapeCell.State state(int place, int step) {
        if (place == refused) {
            return step == lastStep() ? TapeCell.State.REFUSED : TapeCell.State.UNREAD;
        } else if (place < skipped) {
            return TapeCell.State.SKIPPED;
        }
        return stepOf(place) <= step ? TapeCell.State.TAKEN : TapeCell.State.UNREAD;
    }

    /** The labels that took or refused the symbol at a place, if it has been read by a step. */
    List<Integer> labelsAt(int place, int step) {
        TapeCell cell = cell(place, step);
        return cell.state() == TapeCell.State.REFUSED
                ? mismatches
                : cell.label().stream().boxed().toList();
    }

    List<Integer> takenUpTo(int step) {
        return firstStepOfLabel.entrySet().stream()
                .filter(first -> first.getKey() > 0 && first.getValue() <= step)
                .map(Map.Entry::getKey)
                .toList();
    }

    List<Hop> hopsUpTo(int step) {
        return firstStepOfHop.entrySet().stream()
                .filter(first -> first.getValue() <= step)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The label that took the last symbol that was taken up to a step, or 0. */
    int lastTaker(int step) {
        return step > 0 && takers[step] == 0 ? takers[step - 1] : takers[step];
    }
}
