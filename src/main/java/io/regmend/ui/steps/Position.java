package io.regmend.ui.steps;

import io.regmend.diagnose.Parting;
import io.regmend.diagnose.UnmetClaim;
import io.regmend.limits.Budget;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.syntax.Span;
import io.regmend.trace.Trace;
import io.regmend.ui.model.DiagnosedExample;
import io.regmend.ui.model.SearchMatches;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the stepper stands. The trace and the step change together, so no one sees a step that the trace lacks. */
sealed interface Position {
    record Nowhere(String reason) implements Position {}

    /** A lookaround that was entered, and the position to return to. */
    record Entry(At outer, TestedGuard check) {}

    /**
     * A step of a trace. The methods that take a budget compute derivatives, so they run on a worker. Each gives a
     * position at the failure, or else at the last step.
     *
     * @param match which match of a search in an example is stepped, from 0
     * @param entry present inside a lookaround
     */
    record At(DiagnosedExample inspection, int match, Optional<Entry> entry, TapeTrace walk, StepPages pages, int step)
            implements Position {

        static At of(DiagnosedExample inspection, Budget budget) {
            Matcher matcher = new Matcher(inspection.expression(), inspection.mode(), budget);
            if (inspection.inText().isPresent()) {
                DiagnosedExample.InText in = inspection.inText().get();
                Trace attempt = in.attempt().trace(matcher, in.found());
                At last = open(
                        inspection,
                        -1,
                        Optional.empty(),
                        new TapeTrace(attempt, Tape.around(attempt, in.found()), budget),
                        budget);
                return last.atStep(last.failureStep());
            }
            Trace trace = Trace.of(matcher, inspection.text());
            Tape tape = new Tape(
                    inspection.text(),
                    new Span(0, inspection.text().length()),
                    matcher.expression().unit(),
                    SearchMatches.in(inspection.text(), matcher, SearchMatches.MOST));
            return open(inspection, 0, Optional.empty(), new TapeTrace(trace, tape, budget), budget);
        }

        /** The mark that this trace does not meet, though it is a match. */
        Optional<UnmetClaim.Explained> mark() {
            return inspection.mark().filter(any -> entry.isEmpty() && !walk.fails());
        }

        /**
         * The step that shows the failure. For a mismatch, that is where its path ends. For a match that misses a mark,
         * it is where the match leaves the path that would meet the mark.
         */
        int failureStep() {
            return Math.max(
                    0,
                    Math.min(
                            walk.lastStep(),
                            mark().map(why -> why.parting()
                                            .map(Parting::step)
                                            .orElse(walk.stepOf(walk.tape()
                                                    .placeAt(Math.max(
                                                            walk.trace().start(),
                                                            Math.min(
                                                                    why.attempt()
                                                                            .diagnosis()
                                                                            .place()
                                                                            .start(),
                                                                    walk.tape()
                                                                            .part()
                                                                            .end()))))))
                                    .orElse(walk.tellingStep())));
        }

        List<Match> matches() {
            return walk.tape().found().matches();
        }

        At atMatch(int index, Budget budget) {
            Trace trace = Trace.of(
                    new Matcher(inspection.expression(), inspection.mode(), budget),
                    inspection.text(),
                    matches().get(index));
            return open(inspection, index, Optional.empty(), new TapeTrace(trace, walk.tape(), budget), budget);
        }

        At inside(TestedGuard check, Budget budget) {
            Trace body = walk.trace().inside(check.test(), budget);
            TapeTrace inner = new TapeTrace(
                    body,
                    inspection.inText().map(in -> Tape.around(body, in.found())).orElse(walk.tape()),
                    budget);
            return open(inspection, match, Optional.of(new Entry(this, check)), inner, budget);
        }

        /** The same position at another step, or at the nearest one that exists. */
        At atStep(int other) {
            return new At(inspection, match, entry, walk, pages, Math.max(0, Math.min(other, walk.lastStep())));
        }

        /** The lookarounds that this is inside, from the outermost in. */
        List<Entry> entries() {
            return entry.stream()
                    .flatMap(last -> Stream.concat(last.outer().entries().stream(), Stream.of(last)))
                    .toList();
        }

        private static At open(
                DiagnosedExample inspection, int match, Optional<Entry> entry, TapeTrace walk, Budget budget) {
            StepPages pages =
                    new StepPages(walk.trace(), new Ending(inspection.mode(), entry.map(Entry::check)), budget);
            return new At(inspection, match, entry, walk, pages, walk.tellingStep());
        }
    }
}
