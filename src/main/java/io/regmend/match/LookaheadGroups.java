package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Deriver;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.Subject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out what the groups inside a lookahead captured.
 *
 * <p>In {@code (?:(?=(a)|(b)).)*} the lookahead holds at many positions, and each group keeps its latest capture. So
 * the caller runs the body from each of those positions, the latest first, until all groups are known.
 *
 * <p>The runs take linear time together, by the milestones of {@link FirstEnds}. A run can stop when it gets to a
 * milestone with the same derivatives as an earlier run. The rest of its way would only set groups that the earlier run
 * has already set.
 */
final class LookaheadGroups {
    private static final int NO_PATH = -1;

    private record Milestone(List<Derivative> lists, int position) {}

    /** {@code ancestors} has, for each path, the index of the one that it comes from at the milestone before. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Passed(Milestone milestone, int[] ancestors) {}

    private final Deriver deriver;
    private final Subject subject;

    /** For each milestone, the index of the path that went on to match, or {@link #NO_PATH}. */
    private final Map<Milestone, Integer> winners = new HashMap<>();

    LookaheadGroups(Subpattern body, Subject subject) {
        this.deriver = body.deriver();
        this.subject = subject;
    }

    /**
     * Runs the body from a start, and gives null if it does not match. The run may stop early, so the captures are
     * right only for the groups that no earlier call has set.
     */
    @Nullable
    Captures from(int start, Captures blank) {
        List<Passed> passed = new ArrayList<>();
        List<Path> paths = List.of(deriver.start(blank));
        int[] ancestors = {0};
        Captures best = null;
        int milestonesBeforeBest = 0;
        int ancestorOfBest = 0;
        for (Place place = Place.at(subject, start); !paths.isEmpty(); place = Place.at(subject, place.next())) {

            if (FirstEnds.isMilestone(place.position(), place.symbol())) {
                Milestone milestone =
                        new Milestone(paths.stream().map(Path::rest).toList(), place.position());
                Integer known = winners.get(milestone);
                if (known != null) {
                    if (known != NO_PATH) {
                        best = paths.get(known).captures();
                        milestonesBeforeBest = passed.size();
                        ancestorOfBest = ancestors[known];
                    }
                    break;
                }
                passed.add(new Passed(milestone, ancestors));
                ancestors = IntStream.range(0, paths.size()).toArray();
            }
            StepResult step = deriver.derive(paths, place, StepResult.Aim.FIRST_MATCH);
            if (step.nullable() != null) {
                best = step.nullable().captures();
                milestonesBeforeBest = passed.size();
                ancestorOfBest = ancestors[step.nullable().parent()];
            }
            paths = step.sound();
            ancestors = Path.inherit(ancestors, paths);
        }
        remember(passed, milestonesBeforeBest, ancestorOfBest);
        return best;
    }

    private void remember(List<Passed> passed, int onTheWay, int lastWinner) {
        int winner = lastWinner;
        for (int i = passed.size() - 1; i >= 0; i--) {
            winners.put(passed.get(i).milestone, i < onTheWay ? winner : NO_PATH);
            winner = i < onTheWay ? passed.get(i).ancestors[winner] : winner;
        }
    }
}
