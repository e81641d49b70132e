package io.regmend.ui.steps;

import io.regmend.diagram.Hop;
import io.regmend.term.Expression;
import java.util.List;

/**
 * The path of the stepped text through the pattern, up to the current step.
 *
 * @param lookaround the label of the lookaround that the stepper is inside, or 0
 * @param last the label that took the last symbol, or 0
 * @param failed the labels at which it fails; empty at a step where nothing fails
 * @param arrived whether this is the last step of a match
 */
public record WaySoFar(
        Expression expression, int lookaround, List<Hop> hops, int last, List<Integer> failed, boolean arrived) {
    static WaySoFar of(Position.At at) {
        TapeTrace walk = at.walk();
        TapePath path = walk.pathAt(at.step());
        boolean ended = at.step() == path.lastStep();
        return new WaySoFar(
                walk.trace().expression(),
                at.entry().map(entry -> entry.check().label()).orElse(0),
                path.hopsUpTo(at.step()),
                path.lastTaker(at.step()),
                at.mark().isPresent() && at.step() >= at.failureStep()
                        ? at.inspection().mismatches()
                        : ended ? path.mismatches() : List.of(),
                ended && !walk.fails());
    }
}
