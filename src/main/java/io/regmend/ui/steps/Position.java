package io.regmend.ui.steps;

import io.regmend.derive.Match;
import io.regmend.derive.Matcher;
import io.regmend.derive.Trace;
import io.regmend.limits.Budget;
import io.regmend.ui.model.Found;
import io.regmend.ui.model.Inspection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the stepper stands. The trace and the step change together, so that no one sees a step that the trace lacks. */
sealed interface Position {
    record Nowhere(String reason) implements Position {}

    /** The way into a lookaround, and back. */
    record Entry(At outer, Check check) {}

    /**
     * A step of a trace. All that takes a budget derives, so it runs on a worker, and opens on the last step.
     *
     * @param match which match of a search is stepped, from 0
     * @param entry present inside a lookaround
     */
    record At(Inspection inspection, int match, Optional<Entry> entry, Walk walk, StepPages pages, int step)
            implements Position {

        static At of(Inspection inspection, Budget budget) {
            Matcher matcher = new Matcher(inspection.expression(), inspection.mode(), budget);
            Trace trace = matcher.trace(inspection.text());
            Tape tape = new Tape(
                    inspection.text(), matcher.expression().unit(), Found.in(inspection.text(), matcher, Found.MOST));
            return open(inspection, 0, Optional.empty(), new Walk(trace, tape, budget), budget);
        }

        List<Match> matches() {
            return walk.tape().found().matches();
        }

        At atMatch(int index, Budget budget) {
            Trace trace = new Matcher(inspection.expression(), inspection.mode(), budget)
                    .trace(inspection.text(), matches().get(index));
            return open(inspection, index, Optional.empty(), new Walk(trace, walk.tape(), budget), budget);
        }

        At inside(Check check, Budget budget) {
            Walk inner = new Walk(walk.trace().inside(check.test(), budget), walk.tape(), budget);
            return open(inspection, match, Optional.of(new Entry(this, check)), inner, budget);
        }

        /** The nearest step that exists. */
        At atStep(int other) {
            return new At(inspection, match, entry, walk, pages, Math.max(0, Math.min(other, walk.lastStep())));
        }

        /** The lookarounds that this is inside, from the outermost in. */
        List<Entry> entries() {
            return entry.stream()
                    .flatMap(last -> Stream.concat(last.outer().entries().stream(), Stream.of(last)))
                    .toList();
        }

        private static At open(Inspection inspection, int match, Optional<Entry> entry, Walk walk, Budget budget) {
            StepPages pages =
                    new StepPages(walk.trace(), new Ending(inspection.mode(), entry.map(Entry::check)), budget);
            return new At(inspection, match, entry, walk, pages, walk.lastStep());
        }
    }
}
