package io.regmend.match;

import io.regmend.derive.Derivative;
import io.regmend.derive.Subject;
import io.regmend.match.cache.CachedState;
import io.regmend.match.cache.Sought;
import io.regmend.match.cache.StateCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds where the first match of a lookahead's or an atomic group's body ends, from any start in one text.
 *
 * <p>A search for {@code (?=a*b)} in "aaa…a" asks at every position, and each run would read to the end of the text.
 * That is quadratic. So every 32nd position is a <em>milestone</em>, where a run notes its state. A later run that gets
 * there in the same state must end in the same way, and takes over the earlier result. All the runs together then take
 * linear time.
 */
final class FirstEnds {
    private static final int MILESTONE_DISTANCE = 32;
    private static final int MOST_MILESTONES = 400_000;
    private static final int RECENT_STARTS = 1024;

    private record Milestone(CachedState state, int position) {}

    private final StateCache states;
    private final Subject subject;
    private final boolean anyEndWillDo;
    private final Map<Milestone, Integer> results = new HashMap<>();

    /**
     * The answers for recent starts. Each group around this one asks about the same start again, so without these the
     * time would be exponential in the depth of nesting.
     */
    private final int[] recentStarts;

    private final int[] recentEnds;

    FirstEnds(Subpattern body, Subject subject, boolean anyEndWillDo) {
        this.states = body.states(anyEndWillDo ? Sought.ANCHORED : Sought.FIRST);
        this.subject = subject;
        this.anyEndWillDo = anyEndWillDo;
        this.recentStarts = new int[Math.min(RECENT_STARTS, subject.text().length() + 1)];
        this.recentEnds = new int[recentStarts.length];
        Arrays.fill(recentStarts, -1);
    }

    /** True for one symbol in every 32 characters, even if a surrogate pair lies across the boundary. */
    static boolean isMilestone(int position, int symbol) {
        return (position + 1) % MILESTONE_DISTANCE < Character.charCount(symbol);
    }

    /** Where the first match from a start ends, or {@link Derivative#NOWHERE} if there is none. */
    int from(int start) {
        int slot = start % recentStarts.length;
        if (recentStarts[slot] != start) {
            recentEnds[slot] = run(start);
            recentStarts[slot] = start;
        }
        return recentEnds[slot];
    }

    private int run(int start) {
        List<Milestone> passed = new ArrayList<>();
        CachedState state = states.start();
        int end = Derivative.NOWHERE;
        int position = start;
        while (!state.dead() && !(anyEndWillDo && end != Derivative.NOWHERE)) {
            int symbol = subject.symbolAt(position);
            if (isMilestone(position, symbol)) {
                Milestone milestone = new Milestone(state, position);
                Integer known = results.get(milestone);
                if (known != null) {
                    end = known == Derivative.NOWHERE ? end : known;
                    break;
                }
                passed.add(milestone);
            }
            state = states.next(state, symbol, position, subject);
            end = state.matchedBefore() ? position : end;
            position += Character.charCount(symbol);
        }
        subject.reach(position);
        subject.budget().spend(1 + position - start);
        remember(passed, end, start);
        return end;
    }

    private void remember(List<Milestone> passed, int end, int start) {
        if (results.size() > MOST_MILESTONES) {
            results.keySet().removeIf(milestone -> milestone.position < start);
            if (results.size() > MOST_MILESTONES * 3 / 4) {
                results.clear();
            }
        }
        for (Milestone milestone : passed) {
            results.put(milestone, end >= milestone.position ? end : Derivative.NOWHERE);
        }
    }
}
