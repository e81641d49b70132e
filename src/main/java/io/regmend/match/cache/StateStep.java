package io.regmend.match.cache;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Deriver;
import io.regmend.derive.Path;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.ThetaChange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The derivative step from one cached state to the next. */
final class StateStep {
    /** Working out what a step did to one θ costs about this many visits of a subterm. */
    private static final long CHANGE_WORK = 12;

    private final Deriver deriver;
    private final Sought kind;
    private final AnchorView anchors;
    private final Captures unknown;
    private final Captures blank;

    StateStep(Deriver deriver, Sought kind, AnchorView anchors, int lastGroup) {
        this.deriver = deriver;
        this.kind = kind;
        this.anchors = anchors;
        unknown = kind.followsGroups() ? ThetaChange.unknown(lastGroup) : Captures.NONE;
        blank = kind.followsGroups() ? Captures.upTo(lastGroup) : Captures.NONE;
    }

    CachedState start(AnchorView.Sight sight) {
        boolean begun = kind == Sought.ANCHORED || kind == Sought.FIRST;
        return new CachedState(
                begun ? List.of(deriver.start(blank).rest()) : List.of(), false, sight, !begun, GroupStep.NONE);
    }

    CachedState from(CachedState state, Place place) {
        List<Path> paths = state.paths(unknown);
        if (state.startsAttempts) {
            paths.add(deriver.start(blank.open(0, place.position())));
        }
        boolean firstOnly = kind == Sought.FIRST || kind == Sought.LEFTMOST_WITH_GROUPS;
        StepResult step =
                deriver.derive(paths, place, firstOnly ? StepResult.Aim.FIRST_MATCH : StepResult.Aim.ALL_PATHS);
        Path ended = kind == Sought.WHOLE_WITH_GROUPS && place.symbol() != Place.END ? null : step.nullable();
        List<Path> alive = withOneEnd(step.sound());
        boolean startsAttempts = kind == Sought.SEARCHING
                || (kind == Sought.LEFTMOST_WITH_GROUPS && state.startsAttempts && ended == null);
        List<Derivative> lists = new ArrayList<>(alive.size());
        alive.forEach(path -> lists.add(path.rest()));
        return new CachedState(
                lists,
                ended != null,
                anchors.of(place.symbol()),
                startsAttempts,
                kind.followsGroups() ? groupStep(state, alive, ended, place) : GroupStep.NONE);
    }

    /** Keeps only the first finished path. Finished paths differ only in their labels, which a state does not keep. */
    private static List<Path> withOneEnd(List<Path> paths) {
        List<Path> kept = new ArrayList<>(paths.size());
        boolean hasEnd = false;
        for (Path path : paths) {
            if (!hasEnd || !path.rest().isEnd()) {
                kept.add(path);
            }
            hasEnd |= path.rest().isEnd();
        }
        return kept;
    }

    private static GroupStep groupStep(CachedState from, List<Path> alive, @Nullable Path ended, Place place) {
        place.subject().budget().spend(alive.size() * CHANGE_WORK);
        return GroupStep.of(
                alive.stream()
                        .map(path -> new ThetaChange(parent(path, from), path.captures(), place))
                        .toList(),
                ended == null
                        ? null
                        : new ThetaChange(parent(ended, from), ended.captures().close(0, place.position()), place));
    }

    private static int parent(Path path, CachedState from) {
        return path.parent() < from.lists.size() ? path.parent() : ThetaChange.NEW;
    }
}
