package io.regmend.ui.steps;

import io.regmend.limits.Budget;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.List;
import java.util.OptionalInt;

/**
 * A trace laid out along a tape. It is made on a worker, in one pass over the steps, so that the tape can be drawn at
 * any place without deriving anything. Immutable.
 */
final class TapeTrace {
    private static final Messages WORDS = Messages.of("ui");

    private final Trace trace;
    private final Tape tape;

    /** How many symbols come before the place where a search attempt starts. */
    private final int skipped;

    private final TapePath chosen;

    /** The path that the diagnosis speaks of. It is the chosen one, unless a loop runs on past the real fault. */
    private final TapePath telling;

    TapeTrace(Trace trace, Tape tape, Budget budget) {
        this.trace = trace;
        this.tape = tape;
        skipped = tape.placeAt(trace.start());
        chosen = TapePath.chosen(trace, tape, budget);
        telling = trace.overrun().map(overrun -> TapePath.of(overrun, tape)).orElse(chosen);
    }

    Trace trace() {
        return trace;
    }

    int lastStep() {
        return chosen.lastStep();
    }

    /** The step that shows the failure, or else the last. */
    int tellingStep() {
        return telling.lastStep();
    }

    /** The path that is drawn at a step. */
    TapePath pathAt(int step) {
        return step <= telling.lastStep() ? telling : chosen;
    }

    Tape tape() {
        return tape;
    }

    List<Integer> mismatches() {
        return telling.mismatches();
    }

    boolean fails() {
        return chosen.refused() >= 0;
    }

    /** The number of places. A text that fails at its end has one more, to show the failure on. */
    int tapeLength() {
        return Math.max(tape.length(), chosen.refused() + 1);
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
        OptionalInt label =
                state == TapeCell.State.TAKEN ? OptionalInt.of(pathAt(step).taker(stepOf(place))) : OptionalInt.empty();
        return new TapeCell(symbol, state, label, end, tape.cover(place));
    }

    private TapeCell.State state(int place, int step) {
        if (place == pathAt(step).refused()) {
            return step == pathAt(step).lastStep() ? TapeCell.State.REFUSED : TapeCell.State.UNREAD;
        } else if (place < skipped) {
            return TapeCell.State.SKIPPED;
        }
        return stepOf(place) <= step ? TapeCell.State.TAKEN : TapeCell.State.UNREAD;
    }

    /** The labels that took or refused the symbol at a place, if it has been read by a step. */
    List<Integer> labelsAt(int place, int step) {
        TapeCell cell = cell(place, step);
        return cell.state() == TapeCell.State.REFUSED
                ? pathAt(step).mismatches()
                : cell.label().stream().boxed().toList();
    }
}
