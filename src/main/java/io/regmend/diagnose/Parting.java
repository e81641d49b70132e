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
 * The first step at which the path that won and the best one that meets a claim are not the same.
 *
 * @param step of the winner's trace; one past its last if the winner ends while the other goes on
 * @param won the label with which the winner takes that step's symbol; nothing if it ends instead
 * @param derivatives what is left of the winner after the step, and then of the other
 */
public record Parting(int step, Optional<Label> won, Optional<Label> wanted, List<Sentence> derivatives) {
    private static final int LONGEST_DERIVATIVE = 60;

    /** Nothing if the same labels take all symbols. */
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
