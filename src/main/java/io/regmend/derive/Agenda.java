package io.regmend.derive;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives that one step still has to visit.
 *
 * <p>The agenda is a stack. It takes the place of recursion, which a long pattern would overflow.
 *
 * <p>A step may come to the same derivative twice, as it comes to {@code b} in {@code (a?|c?)b}. Only the first visit
 * counts, because the order of visits is the priority of the match. Two equal derivatives are both visited only if a
 * backreference in them would read different captures.
 */
final class Agenda {
    private static final int INITIAL_SIZE = 16;

    /** For the budget: copying this many groups of θ costs about as much as one visit. */
    private static final int GROUPS_PER_VISIT = 16;

    /** With more substitutions than this, visits miss the processor's caches. The budget then charges them more. */
    private static final int CROWDED = 5_000;

    private static final int CROWDED_VISIT = 8;

    private Derivative[] lists = new Derivative[INITIAL_SIZE];
    private Captures[] substitutions = new Captures[INITIAL_SIZE];
    private int size;
    private long step;
    private int visits;
    private int busiestStep;
    private String text = "";
    private Budget budget = Budget.unlimited();
    private Set<Keyed> visited = new HashSet<>();
    private Set<Keyed> reached = new HashSet<>();

    void begin(Subject subject) {
        size = 0;
        step++;
        visits = 0;
        text = subject.text();
        budget = subject.budget();
        if (!visited.isEmpty()) {
            visited = new HashSet<>();
            reached = new HashSet<>();
        }
    }

    void push(Derivative list, Captures captures) {
        if (size == lists.length) {
            lists = Arrays.copyOf(lists, 2 * size);
            substitutions = Arrays.copyOf(substitutions, 2 * size);
        }
        lists[size] = list;
        substitutions[size++] = captures;
    }

    /** Pushes the alternatives in reverse, so that the first one is visited first. */
    void pushAll(Derivative[] alternatives, Captures captures) {
        for (int i = alternatives.length - 1; i >= 0; i--) {
            push(alternatives[i], captures);
        }
    }

    /** Moves to the next list that this step has not visited. Returns false if there is none. */
    boolean advance() {
        while (size > 0) {
            size--;
            budget.spend(1 + captures().size() / GROUPS_PER_VISIT);
            Derivative list = list();
            if (list.reads != 0 ? visited.add(new Keyed(list, captures())) : list.visitedIn != step) {
                list.visitedIn = step;
                busiestStep = Math.max(busiestStep, ++visits);
                Limit.PATHS.check(visited.size());
                budget.spend(visited.size() > CROWDED ? CROWDED_VISIT : 0);
                return true;
            }
        }
        return false;
    }

    /** The most lists that any step has visited. */
    int busiestStep() {
        return busiestStep;
    }

    Derivative list() {
        return lists[size];
    }

    Captures captures() {
        return substitutions[size];
    }

    /**
     * Whether this is the first path of the step to have this list left after the symbol. Later ones are duplicates.
     */
    boolean isFirstToReach(Derivative list, Captures captures) {
        boolean first = list.reads != 0 ? reached.add(new Keyed(list, captures)) : list.reachedIn != step;
        list.reachedIn = step;
        return first;
    }

    private final class Keyed {
        private final Derivative list;
        private final Captures captures;

        Keyed(Derivative list, Captures captures) {
            this.list = list;
            this.captures = captures;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            budget.spend(1);
            return other instanceof Keyed keyed
                    && list.equals(keyed.list)
                    && captures.agrees(keyed.captures, list.reads, text);
        }

        @Override
        public int hashCode() {
            return list.hashCode() + captures.hash(list.reads, text);
        }
    }
}
