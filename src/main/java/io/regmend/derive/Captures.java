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
 * The substitution θ: what each group has captured on one path, and where the open ones began. Immutable. It follows
 * the groups below a bound and ignores the rest, so a run that needs no captures pays for none.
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

    /** A lookaround that held at a position, and whose groups are worked out only if someone asks. Newest first. */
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

    /** Inside an atomic group that a backreference depends on: θ after the group's first match. */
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

    /** Follows group 0, which is the match itself, up to group {@code last}. */
    public static Captures upTo(int last) {
        int[] slots = new int[SLOTS * (last + 1)];
        Arrays.fill(slots, UNSET);
        return new Captures(slots, null, null, EarlyRounds.NONE, null);
    }

    /** How many groups it follows. */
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

    /** The earlier capture stays until the group closes, since a backreference inside the group reads it. */
    public Captures open(int group, int position) {
        return with(group, start(group), end(group), position);
    }

    public Captures close(int group, int position) {
        return with(group, opened(group), position, UNSET);
    }

    public Captures with(int group, Span span) {
        return with(group, span.start(), span.end(), UNSET);
    }

    /** For {@code \K}: the match is to be reported from here on. Group 0 has no other use for its start until it closes. */
    Captures startingAt(int position) {
        return with(0, position, UNSET, opened(0));
    }

    /** The first of some groups that has captured, or else the first. */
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

    /** What a call has captured is forgotten when it returns. */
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

    /** What a conditional asks in Python. It moves the start of a group that opens again, and past its end that unsets it. */
    boolean hasCaptured(int group) {
        return start(group) != UNSET && opened(group) <= end(group);
    }

    /** Unsets some groups in a row. The notes of the lookarounds among them are the newest, from the round before. */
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

    /** Enters an atomic group. Any path that gets to its end takes these captures, so that no other can be tried. */
    public Captures boundTo(Captures firstMatch) {
        return new Captures(slots, deferred, firstMatch, early, calls);
    }

    /** Leaves the atomic group that was entered last. */
    Captures outcome() {
        return outcome == null ? this : outcome;
    }

    /** A loop whose group {@link Term.Capture#reportsEarlyRound reports an early round} goes past its minimum. */
    Captures pastMinimum(int group) {
        return group >= size() ? this : with(early.following(group, this::span));
    }

    /** Such a loop has ended. */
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

    /** Whether no backreference to the groups in the bit set could tell the two apart. */
    boolean agrees(Captures other, long groups, String text) {
        // What each call returns to counts too. The lists are equal, so the stacks are equally deep.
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

    /** Forgets a recent note that a new one makes needless, so that a lookaround in a loop takes constant memory. */
    private static @Nullable Deferred without(Term.Look look, @Nullable Deferred notes, int depth) {
        if (notes == null || depth == 0) {
            return notes;
        }
        return notes.look.label().equals(look.label())
                ? notes.earlier
                : new Deferred(notes.look, notes.position, without(look, notes.earlier, depth - 1));
    }

    /** The bit of a group in a set of groups. Groups that share one are merely told apart more often. */
    static long bit(int group) {
        return 1L << (group % Long.SIZE);
    }

    /** Not a copy. */
    int[] slots() {
        return slots;
    }

    /** The start and the end of each group in turn. */
    public int[] bounds() {
        return bounds(slots);
    }

    /** The same for the slots that a {@link ThetaChange} works on. */
    public static int[] bounds(int[] slots) {
        int[] bounds = new int[slots.length / SLOTS * 2];
        for (int from = 0, to = 0; to < bounds.length; from += SLOTS, to += 2) {
            bounds[to] = slots[from + START];
            bounds[to + 1] = slots[from + END];
        }
        return bounds;
    }

    /** The calls that are under way on a path, the latest first. Immutable. */
    static final class CallStack {
        final int group;
        /** θ before the call, which holds again after it, and which has the earlier calls. */
        final Captures before;

        private final int position;

        /** Throws a {@link io.regmend.limits.LimitException} for a call that is under way from this very position, since it would never end. */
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
