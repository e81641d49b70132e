package io.regmend.ui.steps;

import io.regmend.diagram.Hop;
import io.regmend.limits.Budget;
import io.regmend.match.Failure;
import io.regmend.match.Overrun;
import io.regmend.term.Label;
import io.regmend.trace.Trace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One path through a trace: the label that took each symbol, and where it fails. Immutable. */
final class TapePath {
    /** For each step, the label that took its symbol, or 0. */
    private final int[] takers;

    private final Map<Integer, Integer> firstStepOfLabel = new HashMap<>();
    private final Map<Hop, Integer> firstStepOfHop = new HashMap<>();
    private final List<Integer> mismatches;
    private final int refused;

    private TapePath(int[] takers, Optional<Failure> failure, Tape tape) {
        this.takers = takers;
        mismatches = failure.stream()
                .flatMap(some -> some.labels().stream())
                .map(Label::number)
                .toList();
        refused = failure.map(Failure::at).map(tape::placeAt).orElse(-1);
        for (int step = 1; step < takers.length; step++) {
            if (takers[step] > 0) {
                firstStepOfLabel.putIfAbsent(takers[step], step);
                firstStepOfHop.putIfAbsent(new Hop(takers[step - 1], takers[step]), step);
            }
        }
    }

    /** The path that matched, or else the first that read the most. */
    static TapePath chosen(Trace trace, Tape tape, Budget budget) {
        int[] takers = new int[trace.lastStep() + 1];
        for (int step = 1; step < takers.length; step++) {
            budget.spend(1);
            takers[step] = trace.takenBy(step).map(Label::number).orElse(0);
        }
        return new TapePath(takers, trace.failure(), tape);
    }

    /** The path of an overrun. Its last step is the one whose symbol no label on the path takes. */
    static TapePath of(Overrun overrun, Tape tape) {
        int[] takers = new int[overrun.takers().size() + 2];
        for (int i = 0; i < overrun.takers().size(); i++) {
            takers[i + 1] = overrun.takers().get(i).number();
        }
        return new TapePath(takers, Optional.of(overrun.failure()), tape);
    }

    int lastStep() {
        return takers.length - 1;
    }

    int taker(int step) {
        return takers[step];
    }

    List<Integer> mismatches() {
        return mismatches;
    }

    /** The place on the tape where it fails, or -1. */
    int refused() {
        return refused;
    }

    List<Integer> takenUpTo(int step) {
        return upTo(step, firstStepOfLabel);
    }

    List<Hop> hopsUpTo(int step) {
        return upTo(step, firstStepOfHop);
    }

    /** The label that most recently took a symbol, as of a step, or 0. */
    int lastTaker(int step) {
        return step > 0 && takers[step] == 0 ? takers[step - 1] : takers[step];
    }

    private static <T> List<T> upTo(int step, Map<T, Integer> firstSteps) {
        return firstSteps.entrySet().stream()
                .filter(first -> first.getValue() <= step)
                .map(Map.Entry::getKey)
                .toList();
    }
}
