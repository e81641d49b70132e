package io.regmend.match.cache;

import io.regmend.derive.Captures;
import io.regmend.derive.Derivative;
import io.regmend.derive.Deriver;
import io.regmend.derive.GuardTest;
import io.regmend.derive.Guards;
import io.regmend.derive.Place;
import io.regmend.derive.Subject;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A DFA that is built on demand. A state is a list of derivatives, and a transition is a derivative step that has been
 * taken before.
 *
 * <p>A step can depend on more than the symbol: in {@code (?=ab)a}, the step by a depends on the lookahead. Such a step
 * is cached as a tree of {@link Transition.Question}s, with a state at each leaf. So anchors and lookarounds are cached
 * too. Backreferences are not, because their steps depend on θ.
 */
public final class StateCache {
    /**
     * How many slots the states and transitions may fill, about 8 MB. A full cache is emptied and fills again. While it
     * fills, a step costs about as much as a plain one.
     */
    private static final int CAPACITY = 2_000_000;

    private static final int STATE_OVERHEAD = 24;

    private final StateStep step;
    private final int lastGroup;
    private final Sought kind;
    private final SymbolClasses classes;
    private final Map<CachedState, CachedState> states = new HashMap<>();
    private final AnchorView anchors;
    private final CharTable table = new CharTable();
    private @Nullable CachedState start;

    /** For each class of symbols, the start state to use just after such a symbol. */
    private @Nullable CachedState[] starts = CachedState.NO_STATES;

    private int used;

    public StateCache(Deriver deriver, Term root, Sought kind, int lastGroup) {
        this.lastGroup = lastGroup;
        this.kind = kind;
        this.anchors = AnchorView.of(root);
        this.classes = new SymbolClasses(root, anchors);
        this.step = new StateStep(deriver, kind, anchors, lastGroup);
    }

    public CachedState start() {
        if (start == null) {
            start = intern(step.start(AnchorView.Sight.UNKNOWN));
        }
        return start;
    }

    /** The state after the symbol at a position. Kept short, so that it is inlined into the loops that call it. */
    public CachedState next(CachedState state, int symbol, int position, Subject subject) {
        int symbolClass = classes.of(symbol);
        CachedState known = symbolClass < state.next.length ? state.next[symbolClass] : null;
        return known != null ? known : ask(state, symbolClass, position, subject);
    }

    /** The start state for a position. It knows the symbol before, so most anchors need no look at the text. */
    CachedState startAt(Subject subject, int position) {
        if (position == 0) {
            return start();
        }
        int symbol = subject.unit().before(subject.text(), position);
        int symbolClass = classes.of(symbol);
        if (symbolClass >= starts.length) {
            starts = Arrays.copyOf(starts, classes.count());
        }
        CachedState known = starts[symbolClass];
        if (known == null) {
            known = intern(step.start(anchors.of(symbol)));
            starts[symbolClass] = known;
        }
        return known;
    }

    /** Skips the characters that are known to lead from a state back to itself. Gives the position after them. */
    @SuppressWarnings("ReferenceEquality")
    int endOfLoop(CachedState state, String text, int from) {
        @Nullable CachedState[] next = state.next;
        int at = from;
        while (at < text.length()) {
            char symbol = text.charAt(at);
            int symbolClass = Character.isSurrogate(symbol) ? next.length : classes.of(symbol);
            if (symbolClass >= next.length || next[symbolClass] != state) {
                break;
            }
            at++;
        }
        return at;
    }

    /** Whether a run with groups that stops in a state has found a match. */
    boolean hasMatch(CachedState last) {
        return kind == Sought.WHOLE_WITH_GROUPS ? last.matchedBefore() : !last.startsAttempts;
    }

    int lastGroup() {
        return lastGroup;
    }

    /** The transitions that need no look at the text and end no run, laid out for speed. */
    CharTable table() {
        return table;
    }

    /** As {@link #next}, and enters the transition in the table if it belongs there. */
    CachedState nextForTable(CachedState state, int symbol, int position, Subject subject) {
        CachedState next = next(state, symbol, position, subject);
        int symbolClass = classes.of(symbol);
        boolean endsRun = kind == Sought.SEARCHING ? next.matchedBefore() : next.dead();
        if (!endsRun && symbolClass < state.next.length && state.next[symbolClass] != null) {
            table.enter(state, symbol, next);
        }
        return next;
    }

    private CachedState ask(CachedState state, int symbolClass, int position, Subject subject) {
        Transition transition = symbolClass < state.guarded.length ? state.guarded[symbolClass] : null;
        while (transition instanceof Transition.Question question) {
            transition = question.answers[subject.pass(question.guard, position, Captures.NONE) != null ? 1 : 0];
        }
        return transition instanceof CachedState known ? known : learn(state, symbolClass, Place.at(subject, position));
    }

    private CachedState learn(CachedState state, int symbolClass, Place place) {
        if (used > CAPACITY) {
            clear();
        }
        Recorder recorder = new Recorder(place.guards());
        CachedState next = intern(step.from(state, place.with(recorder)));
        if (recorder.metAtomicGroup || state.lists.stream().anyMatch(Derivative::hasDeadline)) {
            return next;
        }
        recorder.tests.removeIf(test -> isSettledByNeighbours(test.guard(), state, place));
        if (recorder.tests.isEmpty() || guardsCannotMatter(state, place)) {
            if (symbolClass >= state.next.length) {
                used += classes.count() - state.next.length;
                state.next = Arrays.copyOf(state.next, classes.count());
            }
            state.next[symbolClass] = next;
        } else {
            remember(state, symbolClass, recorder.tests, next);
        }
        return next;
    }

    private boolean isSettledByNeighbours(Term.Guard guard, CachedState state, Place place) {
        return guard instanceof Term.Anchor anchor && anchors.settles(anchor.rule(), state.sight, place.symbol());
    }

    /**
     * Whether a step has the same result whatever its guards say. A guard that holds can only add paths. So if "all
     * hold" and "none holds" give the same paths, every mix does too. The order of the paths may still differ, so runs
     * that need priority are left out.
     */
    private boolean guardsCannotMatter(CachedState state, Place place) {
        Recorder allHold = new Recorder(new Guards.Supposed(true));
        return kind != Sought.FIRST
                && !kind.followsGroups()
                && step.from(state, place.with(allHold))
                        .equals(step.from(state, place.with(new Guards.Supposed(false))))
                && !allHold.metAtomicGroup;
    }

    private void remember(CachedState state, int symbolClass, List<GuardTest> tests, CachedState next) {
        if (symbolClass >= state.guarded.length) {
            used += classes.count() - state.guarded.length;
            state.guarded = Arrays.copyOf(state.guarded, classes.count());
        }
        @Nullable Transition[] slots = state.guarded;
        int slot = symbolClass;
        for (GuardTest test : tests) {
            Transition.Question question =
                    slots[slot] instanceof Transition.Question asked ? asked : new Transition.Question(test.guard());
            slots[slot] = question;
            slots = question.answers;
            slot = test.held() ? 1 : 0;
            used += STATE_OVERHEAD / 2;
        }
        slots[slot] = next;
    }

    private CachedState intern(CachedState state) {
        CachedState known = states.putIfAbsent(state, state);
        if (known != null) {
            return known;
        }
        used += STATE_OVERHEAD + state.lists.size() + state.groups.size();
        return state;
    }

    private void clear() {
        for (CachedState state : states.keySet()) {
            state.next = CachedState.NO_STATES;
            state.guarded = CachedState.NO_TRANSITIONS;
        }
        states.clear();
        table.clear();
        start = null;
        starts = CachedState.NO_STATES;
        used = 0;
    }

    /**
     * Records which guards a step asks about, and the answers. It also notes an atomic group. The end of such a group
     * depends on the position, so that step is never cached.
     */
    private static final class Recorder implements Guards {
        final List<GuardTest> tests = new ArrayList<>();
        boolean metAtomicGroup;
        private final Guards guards;

        Recorder(Guards guards) {
            this.guards = guards;
        }

        @Override
        public @Nullable Captures pass(Term.Guard guard, int position, Captures captures) {
            Captures after = guards.pass(guard, position, captures);
            tests.add(new GuardTest(guard, position, captures, after != null));
            return after;
        }

        @Override
        public Guards.End end(Term.Atomic group, int position, Captures captures) {
            metAtomicGroup = true;
            return guards.end(group, position, captures);
        }
    }
}
