package io.regmend.diagnose;

import io.regmend.derive.Path;
import io.regmend.term.Label;
import io.regmend.trace.DerivativeWriter;
import io.regmend.trace.Trace;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The first step at which two paths differ: the one that won, and the best one that meets a claim.
 *
 * @param step a step of the winner's trace; one past its last if the winner ends while the other goes on
 * @param won the label with which the winner reads that step's symbol; empty if the winner ends instead
 * @param derivatives what is left after the step, first of the winner and then of the other path
 */
public record Parting(int step, Optional<Label> won, Optional<Label> wanted, List<Sentence> derivatives) {
    private static final int LONGEST_DERIVATIVE = 60;

    /** Finds the parting. The result is empty if both paths read every symbol with the same label. */
    static Optional<Parting> of(Trace winner, List<Path> wanted) {
        DerivativeWriter writer = new DerivativeWriter(winner.expression(), LONGEST_DERIVATIVE);
        for (int step = 1; step <= Math.max(winner.lastStep(), wanted.size() - 1); step++) {
            Optional<Path> one = step <= winner.lastStep() ? winner.chosenPath(step) : Optional.empty();
            Optional<Path> other = step < wanted.size() ? Optional.of(wanted.get(step)) : Optional.empty();
            if (!one.flatMap(Path::label).equals(other.flatMap(Path::label))) {
                List<Sentence> both = Stream.of(one, other)
                        .map(path -> path.map(writer::write).orElse(Sentence.code("ε")))
                        .toList();
                return Optional.of(new Parting(step, one.flatMap(Path::label), other.flatMap(Path::label), both));
            }
        }
        return Optional.empty();
    }
}
