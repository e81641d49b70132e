package io.regmend.match;

import io.regmend.derive.Fault;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.Subject;
import io.regmend.term.Label;
import java.util.List;

/** Works out the {@link Failure} of an attempt that is known to fail. */
final class FailureFinder {

    private final Subpattern pattern;
    private final CanStillMatch outlook;

    FailureFinder(Subpattern pattern) {
        this.pattern = pattern;
        this.outlook = new CanStillMatch(pattern);
    }

    /**
     * Continues the attempt from the given paths until they all end or reach {@code end}, and explains that last step.
     */
    Failure find(Subject subject, int start, Frontier from, int end) {
        Frontier last = new PlainRun(pattern, subject).advance(from, end);
        Place place = Place.at(subject, last.position());
        boolean usedUp = last.position() == end;
        StepResult step = pattern.deriver()
                .derive(last.paths(), usedUp ? place.withoutSymbol() : place, StepResult.Aim.ALL_PATHS_EXPLAINED);
        List<Fault> faults = step.faulty();
        Failure.Kind kind;
        if (usedUp) {
            List<Fault> waysOn = outlook.waysOn(subject, start, last);
            kind = waysOn.isEmpty() ? Failure.Kind.DEAD_END : Failure.Kind.ENDS_EARLY;
            faults = waysOn.isEmpty() ? without(Fault.Kind.EPSILON, faults) : waysOn;
        } else {
            if (step.nullable() != null && faults.stream().allMatch(fault -> fault.kind() == Fault.Kind.ATOMIC)) {
                faults = List.of(leftOver(step.nullable()));
            }
            boolean leftOver = step.nullable() != null && faults.stream().allMatch(f -> f.kind() == Fault.Kind.EPSILON);
            kind = leftOver ? Failure.Kind.LEFT_OVER : Failure.Kind.WRONG_SYMBOL;
        }
        return new Failure(
                kind,
                start,
                last.position(),
                without(Fault.Kind.ATOMIC, faults),
                last.paths(),
                step.nullable() != null);
    }

    /** A fault for text that is left over. It is needed when a path ends in guards or marks, which raise none. */
    private Fault leftOver(Path path) {
        Label label = path.label().orElseGet(() -> pattern.expression().label(1));
        return new Fault(Fault.Kind.EPSILON, label, path.rest(), path.captures());
    }

    /** Drops the faults of a kind that would tell the user little. If there are no others, they stay. */
    private static List<Fault> without(Fault.Kind kind, List<Fault> faults) {
        List<Fault> others =
                faults.stream().filter(fault -> fault.kind() != kind).toList();
        return others.isEmpty() ? List.copyOf(faults) : others;
    }
}
