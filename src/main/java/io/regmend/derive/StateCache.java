package io.regmend.derive;

import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A DFA that is built on demand: a list of derivatives becomes a state, and a derivative step a transition. A step
 * that consulted guards is kept as a tree of those questions, so anchors and lookarounds are cached too. It serves
 * terms without backreferences.
 */
final class StateCache {
    /** Slots of states and transitions, some 8 MB. A full cache starts again, which costs what plain stepping does. */
    private static final int CAPACITY = 2_000_000;

    private static final int STATE_OVERHEAD = 24;

    /** Which matches a run is after. */
    enum Kind {
        /** All that start at one position. */
        ANCHORED,
        /** The one from a position that a backtracking engine finds first. */
        FIRST,
        /** All, wherever they start. A state leaves out the attempt that is about to begin. */
        SEARCHING
    }

    /** What a state does on a class of symbols. */
    private sealed interface Transition {}

    private static final class Question implements Transition {
        final Term.Guard guard;
        final @Nullable Transition[] answers = new Transition[2];

        Question(Term.Guard guard) {
            this.guard = guard;
        }
    }

    /** The derivatives alive after a symbol, and whether a match ended just before that symbol. */
    static final class State implements Transition {
        private static final State[] NO_STATES = {};
        private static final Transition[] NO_TRANSITIONS = {};

        final List<Derivative> lists;
        final boolean matchedBefore;
        final boolean dead;

        /** What the anchors can tell of that symbol: an {@link Anchors#kindOf}. */
        final int context;

        /** Its row in the {@link CharTable}, or 0. */
        int row;

        private final int hash;
        private @Nullable State[] next = NO_STATES;
        private @Nullable Transition[] guarded = NO_TRANSITIONS;

        private State(List<Derivative> lists, boolean matchedBefore, int context) {
            this.lists = lists;
            this.context = context;
            this.matchedBefore = matchedBefore;
            this.dead = lists.isEmpty();
            this.hash = (2 * lists.hashCode() + (matchedBefore ? 1 : 0)) * Anchors.KINDS + context;
        }

        List<Path> paths() {
            List<Path> paths = new ArrayList<>(lists.size() + 1);
            lists.forEach(list -> paths.add(new Path(list, Captures.NONE)));
            return paths;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof State state
                    && matchedBefore == state.matchedBefore
                    && context == state.context
                    && lists.equals(state.lists);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private final Deriver deriver;
    private final Kind kind;
    private final SymbolClasses classes;
    private final Map<State, State> states = new HashMap<>();
    private final IntUnaryOperator contextOf;
    private final CharTable table = new CharTable();
    private @Nullable State start;
    private int used;

    StateCache(Deriver deriver, Term root, Kind kind) {
        this.deriver = deriver;
        this.kind = kind;
        this.contextOf = Anchors.kindsFor(root);
        this.classes = new SymbolClasses(root, contextOf);
    }

    State start() {
        if (start == null) {
            start = intern(new State(
                    kind == Kind.SEARCHING ? List.of() : List.of(deriver.start(Captures.NONE).rest),
                    false,
                    Anchors.UNKNOWN));
        }
        return start;
    }

    /** The state after the symbol at a position. Kept short, so that it is inlined into the loops that call it. */
    State next(State state, int symbol, int position, Subject subject) {
        int symbolClass = classes.of(symbol);
        State known = symbolClass < state.next.length ? state.next[symbolClass] : null;
        return known != null ? known : ask(state, symbolClass, position, subject);
    }

    /** The transitions that need no look at the text and end no run, laid out for speed. */
    CharTable table() {
        return table;
    }

    /** As {@link #next}, and enters the transition in the table if it belongs there. */
    State nextForTable(State state, int symbol, int position, Subject subject) {
        State next = next(state, symbol, position, subject);
        int symbolClass = classes.of(symbol);
        boolean endsRun = kind == Kind.SEARCHING ? next.matchedBefore : next.dead;
        if (!endsRun && symbolClass < state.next.length && state.next[symbolClass] != null) {
            table.enter(state, symbol, next);
        }
        return next;
    }

    private State ask(State state, int symbolClass, int position, Subject subject) {
        Transition transition = symbolClass < state.guarded.length ? state.guarded[symbolClass] : null;
        while (transition instanceof Question question) {
            transition = question.answers[subject.pass(question.guard, position, Captures.NONE) != null ? 1 : 0];
        }
        return transition instanceof State known ? known : learn(state, symbolClass, subject.at(position));
    }

    private State learn(State state, int symbolClass, Place place) {
        if (used > CAPACITY) {
            clear();
        }
        Recorder recorder = new Recorder(place.guards());
        State next = intern(step(state, place.with(recorder)));
        if (recorder.metAtomicGroup || state.lists.stream().anyMatch(list -> list.deadline != Derivative.NOWHERE)) {
            return next;
        }
        recorder.tests.removeIf(test -> isSettledByContext(test.guard(), state, place));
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

    private boolean isSettledByContext(Term.Guard guard, State state, Place place) {
        return guard instanceof Term.Anchor anchor
                && state.context != Anchors.UNKNOWN
                && Anchors.isSettled(anchor.kind(), place.symbol());
    }

    /** A guard that holds only adds paths, so if all and none give the same, any mix does, up to their order. */
    private boolean guardsCannotMatter(State state, Place place) {
        Recorder allHold = new Recorder(new Guards.Supposed(true));
        return kind != Kind.FIRST
                && step(state, place.with(allHold)).equals(step(state, place.with(new Guards.Supposed(false))))
                && !allHold.metAtomicGroup;
    }

    private void remember(State state, int symbolClass, List<GuardTest> tests, State next) {
        if (symbolClass >= state.guarded.length) {
            used += classes.count() - state.guarded.length;
            state.guarded = Arrays.copyOf(state.guarded, classes.count());
        }
        @Nullable Transition[] slots = state.guarded;
        int slot = symbolClass;
        for (GuardTest test : tests) {
            Question question = slots[slot] instanceof Question asked ? asked : new Question(test.guard());
            slots[slot] = question;
            slots = question.answers;
            slot = test.held() ? 1 : 0;
            used += STATE_OVERHEAD / 2;
        }
        slots[slot] = next;
    }

    private State step(State state, Place place) {
        List<Path> paths = state.paths();
        if (kind == Kind.SEARCHING) {
            paths.add(deriver.start(Captures.NONE));
        }
        Derivation step = deriver.derive(
                paths, place, kind == Kind.FIRST ? Derivation.Aim.FIRST_MATCH : Derivation.Aim.ALL_PATHS);
        List<Derivative> lists = new ArrayList<>(step.sound.size());
        boolean hasEnd = false;
        for (Path path : step.sound) {
            if (!hasEnd || !path.rest.isEnd()) {
                lists.add(path.rest);
            }
            hasEnd |= path.rest.isEnd();
        }
        return new State(lists, step.nullable != null, contextOf.applyAsInt(place.symbol()));
    }

    private State intern(State state) {
        State known = states.putIfAbsent(state, state);
        if (known != null) {
            return known;
        }
        used += STATE_OVERHEAD + state.lists.size();
        return state;
    }

    private void clear() {
        for (State state : states.keySet()) {
            state.next = State.NO_STATES;
            state.guarded = State.NO_TRANSITIONS;
        }
        states.clear();
        table.clear();
        start = null;
        used = 0;
    }

    /** Notes the questions of a step. Where an atomic group ends depends on the position, so it is never cached. */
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
        public PlainRun.End end(Term.Atomic group, int position, Captures captures) {
            metAtomicGroup = true;
            return guards.end(group, position, captures);
        }
    }
}
