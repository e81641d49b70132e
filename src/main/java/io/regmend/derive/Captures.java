package io.regmend.derive;

import io.regmend.limits.Limit;
import io.regmend.syntax.Span;
import io.regmend.term.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The substitution θ: what each group has captured on one path. Immutable.
 *
 * <p>After {@code (a+)(b+)} has read "aa", on the path that leaves the first group, θ maps group 1 to the span from 0
 * to 2. For a group that is still open, θ holds the position where it began.
 *
 * <p>Only the groups up to a chosen number are recorded. A run that needs no captures uses {@link #NONE}, and pays
 * nothing for them.
 */
public final class Captures {
    public static final int UNSET = -1;
    public static final Captures NONE = new Captures(new int[0], null, null, EarlyRounds.NONE, null);

    private static final int SLOTS = 3;
    private static final int START = 0;
    private static final int END = 1;
    private static final int OPENED = 2;
    private static final int HASHED_CHARACTERS = 8;
    private static final int FORGET_DEPTH = 8;

    /**
     * A note that a lookaround with groups, such as {@code (?=(a+))}, held at a position. Its groups are worked out
     * later, and only if someone asks for them. The notes form a linked list with the newest first.
     */
    public static final class Deferred {
        private final Term.Look look;
        private final int position;
        private final @Nullable Deferred earlier;

        private Deferred(Term.Look look, int position, @Nullable Deferred earlier) {
            this.look = look;
            this.position = position;
            this.earlier = earlier;
        }

        public Term.Look look() {
            return look;
        }

        public int position() {
            return position;
        }

        public @Nullable Deferred earlier() {
            return earlier;
        }
    }

    private final int[] slots;
    private final @Nullable Deferred deferred;

    /** Set inside an atomic group that is tied to a backreference: θ after the first match of the group's body. */
    private final @Nullable Captures outcome;

    private final EarlyRounds early;
    private final @Nullable CallStack calls;

    private Captures(
            int[] slots,
            @Nullable Deferred deferred,
            @Nullable Captures outcome,
            EarlyRounds early,
            @Nullable CallStack calls) {
        this.calls = calls;
        this.early = early;
        this.slots = slots;
        this.outcome = outcome;
        this.deferred = deferred;
    }

    /** An empty θ that records the groups from 0 to {@code last}. Group 0 is the match itself. */
    public static Captures upTo(int last) {
        int[] slots = new int[SLOTS * (last + 1)];
        Arrays.fill(slots, UNSET);
        return new Captures(slots, null, null, EarlyRounds.NONE, null);
    }

    /** How many groups are recorded, including group 0. */
    public int size() {
        return slots.length / SLOTS;
    }

    public int start(int group) {
        return slot(group, START);
    }

    public int end(int group) {
        return slot(group, END);
    }

    /** Where a group that is still open began. */
    public int opened(int group) {
        return slot(group, OPENED);
    }

    public Optional<Span> span(int group) {
        return start(group) == UNSET ? Optional.empty() : Optional.of(new Span(start(group), end(group)));
    }

    public @Nullable Deferred deferred() {
        return deferred;
    }

    /** Opens a group. Its earlier capture stays until it closes, because a backreference inside it reads that. */
    public Captures open(int group, int position) {
        return with(group, start(group), end(group), position);
    }

    public Captures close(int group, int position) {
        return with(group, opened(group), position, UNSET);
    }

    public Captures with(int group, Span span) {
        return with(group, span.start(), span.end(), UNSET);
    }

    /**
     * Handles {@code \K}: the match will be reported from this position on. The position is kept as the start of group
     * 0, a slot that is otherwise unused until the match ends.
     */
    Captures startingAt(int position) {
        return with(0, position, UNSET, opened(0));
    }

    /** The first of these groups that has captured. If none has, the first in the list. */
    public int firstSet(List<Integer> groups) {
        for (int i = 0; groups.size() > 1 && i < groups.size(); i++) {
            if (start(groups.get(i)) != UNSET) {
                return groups.get(i);
            }
        }
        return groups.get(0);
    }

    Captures calling(int group, int position) {
        return new Captures(slots, deferred, outcome, early, new CallStack(group, position, this));
    }

    /** θ after a call returns. What the groups captured during the call is forgotten. */
    Captures returned() {
        return calls == null
                ? this
                : new Captures(calls.before.slots, calls.before.deferred, outcome, early, calls.before.calls)
                        .with(0, start(0), end(0), opened(0));
    }

    @Nullable
    CallStack calls() {
        return calls;
    }

    /**
     * Whether a group counts as set in a Python conditional such as {@code (?(1)a|b)}. When a group opens again, Python
     * overwrites its start. If the new start lies after the old end, the group counts as unset.
     */
    boolean hasCaptured(int group) {
        return start(group) != UNSET && opened(group) <= end(group);
    }

    /**
     * Unsets some groups, which must have consecutive numbers. The notes of the lookarounds that hold these groups are
     * dropped too. Those notes come from the round before, so they are at the front of the list.
     */
    Captures clear(List<Integer> groups) {
        if (groups.isEmpty() || groups.get(0) >= size()) {
            return this;
        }
        int first = groups.get(0);
        int last = groups.get(groups.size() - 1);
        int[] changed = slots.clone();
        Arrays.fill(changed, SLOTS * first, SLOTS * Math.min(last + 1, size()), UNSET);
        Deferred notes = deferred;
        while (notes != null
                && notes.look.groups().get(0) >= first
                && notes.look.groups().get(0) <= last) {
            notes = notes.earlier;
        }
        return new Captures(changed, notes, outcome, early, calls);
    }

    /** The same captures in the reversed text, which has this length. Mirroring twice gives them back. */
    public Captures mirrored(int length) {
        int[] changed = new int[slots.length];
        for (int i = 0; i < slots.length; i++) {
            int which = i % SLOTS;
            int position = slots[which == START ? i + 1 : which == END ? i - 1 : i];
            changed[i] = position == UNSET ? UNSET : length - position;
        }
        return new Captures(changed, deferred, outcome, early, calls);
    }

    public Captures defer(Term.Look look, int position) {
        return look.groups().isEmpty() || look.groups().get(0) >= size()
                ? this
                : new Captures(
                        slots,
                        new Deferred(
                                look,
                                position,
                                look.setsAllGroups() ? without(look, deferred, FORGET_DEPTH) : deferred),
                        outcome,
                        early,
                        calls);
    }

    /**
     * Enters an atomic group. Every path that gets to the group's end will take the captures of {@code firstMatch}, so
     * no other way through the group can show in θ.
     */
    public Captures boundTo(Captures firstMatch) {
        return new Captures(slots, deferred, firstMatch, early, calls);
    }

    /** θ on leaving the atomic group that was entered last: the captures that {@link #boundTo} fixed. */
    Captures outcome() {
        return outcome == null ? this : outcome;
    }

    /** Notes that the loop of a group starts a round beyond its minimum. See {@link EarlyRounds}. */
    Captures pastMinimum(int group) {
        return group >= size() ? this : with(early.following(group, this::span));
    }

    /** Notes that the loop of a group that reports an early round has ended. See {@link EarlyRounds}. */
    Captures afterLoop() {
        return with(early.settled(this::span));
    }

    /** The groups as a finished match reports them. */
    public Captures reported() {
        Captures reported = this;
        for (Map.Entry<Integer, Span> kept : early.kept().entrySet()) {
            reported = reported.with(kept.getKey(), kept.getValue());
        }
        return reported;
    }

    /**
     * Whether this θ and the other look the same to every backreference that reads one of the {@code groups}, a bit
     * set. They do if those groups hold the same text, even if it was captured at different positions.
     */
    boolean agrees(Captures other, long groups, String text) {
        // A call restores the earlier θ when it returns, so those must agree too. The two paths have the same list, so
        // their call stacks are equally deep.
        for (CallStack one = calls, two = other.calls;
                groups != bit(0) && one != null && two != null && !one.equals(two);
                one = one.before.calls, two = two.before.calls) {
            if (!one.before.agreesNow(two.before, groups, text)) {
                return false;
            }
        }
        return agreesNow(other, groups, text);
    }

    private boolean agreesNow(Captures other, long groups, String text) {
        for (int group = 1; group < size(); group++) {
            if ((bit(group) & groups) != 0 && (opened(group) != other.opened(group) || !sameText(other, group, text))) {
                return false;
            }
        }
        return outcome == null || other.outcome == null || outcome.agreesNow(other.outcome, groups, text);
    }

    /** Equal for captures that {@link #agrees agree}. */
    int hash(long groups, String text) {
        int hash = 0;
        for (int group = 1; group < size(); group++) {
            if ((bit(group) & groups) != 0) {
                hash = (hash * 0x9E3779B1 + opened(group)) * 0x9E3779B1 + end(group) - start(group);
                for (int i = start(group); i < Math.min(end(group), start(group) + HASHED_CHARACTERS); i++) {
                    hash = hash * 31 + text.charAt(i);
                }
            }
        }
        return hash;
    }

    private boolean sameText(Captures other, int group, String text) {
        int length = end(group) - start(group);
        return length == other.end(group) - other.start(group)
                && (opened(group) == UNSET || hasCaptured(group) == other.hasCaptured(group))
                && (start(group) == other.start(group)
                        || text.regionMatches(start(group), text, other.start(group), length));
    }

    private int slot(int group, int which) {
        int index = SLOTS * group + which;
        return index < slots.length ? slots[index] : UNSET;
    }

    private Captures with(int group, int start, int end, int opened) {
        if (group >= size()) {
            return this;
        }
        int[] changed = slots.clone();
        changed[SLOTS * group + START] = start;
        changed[SLOTS * group + END] = end;
        changed[SLOTS * group + OPENED] = opened;
        return new Captures(changed, deferred, outcome, early, calls);
    }

    private Captures with(EarlyRounds other) {
        return other.equals(early) ? this : new Captures(slots, deferred, outcome, other, calls);
    }

    /**
     * Drops an earlier note of the same lookaround, if it is among the newest {@code depth} notes. The new note
     * replaces it, so a lookaround in a loop takes constant memory.
     */
    private static @Nullable Deferred without(Term.Look look, @Nullable Deferred notes, int depth) {
        if (notes == null || depth == 0) {
            return notes;
        }
        return notes.look.label().equals(look.label())
                ? notes.earlier
                : new Deferred(notes.look, notes.position, without(look, notes.earlier, depth - 1));
    }

    /**
     * The bit of a group in a bit set of groups. Groups 1 and 65 share a bit. That is harmless: some paths that could
     * have been merged are kept apart.
     */
    static long bit(int group) {
        return 1L << (group % Long.SIZE);
    }

    /** The array itself, not a copy. */
    int[] slots() {
        return slots;
    }

    /** The start and the end of each group in turn. */
    public int[] bounds() {
        return bounds(slots);
    }

    /** As {@link #bounds()}, for the bare slots that a {@link ThetaChange} works on. */
    public static int[] bounds(int[] slots) {
        int[] bounds = new int[slots.length / SLOTS * 2];
        for (int from = 0, to = 0; to < bounds.length; from += SLOTS, to += 2) {
            bounds[to] = slots[from + START];
            bounds[to + 1] = slots[from + END];
        }
        return bounds;
    }

    /** The calls, such as {@code (?1)}, that a path has entered and not yet left. The latest is first. Immutable. */
    static final class CallStack {
        final int group;
        /** θ before the call. It is restored when the call returns, and it links to the earlier calls. */
        final Captures before;

        private final int position;

        /**
         * Throws a {@link io.regmend.limits.LimitException} if the same group is already being called from the same
         * position, as in {@code (?R)a}. Such a recursion reads nothing, and would never end.
         */
        CallStack(int group, int position, Captures before) {
            for (CallStack call = before.calls();
                    call != null && call.position == position;
                    call = call.before.calls()) {
                if (call.group == group) {
                    throw Limit.CALLS_IN_PLACE.exceededBy(group == 0 ? "(?R)" : "(?" + group + ")");
                }
            }
            this.group = group;
            this.position = position;
            this.before = before;
        }
    }
}
