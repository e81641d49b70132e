package io.regmend.match.cache;

import io.regmend.derive.Subject;
import io.regmend.syntax.AnchorKind;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A run through cached states that also records the groups. Each state says what the step into it does to θ (a
 * {@link GroupStep}), and the run replays that on its {@link Registers}.
 */
public final class GroupScan {
    private final StateCache states;
    private final Subject subject;
    private final Registers registers;

    /** The cache must be of a kind that follows groups. */
    public GroupScan(StateCache states, Subject subject) {
        this.states = states;
        this.subject = subject;
        registers = new Registers(states.lastGroup());
    }

    /**
     * Whether this run can match a pattern. It can if steps only write positions into θ, and do the same wherever in
     * the text they are taken.
     */
    public static boolean serves(Expression expression) {
        return !expression.hasBackreferences()
                && !expression.has(Term.Atomic.class)
                && expression.terms(Term.Anchor.class).noneMatch(anchor -> anchor.kind() == AnchorKind.MATCH_START)
                && expression
                        .terms(Term.Look.class)
                        .allMatch(look -> look.groups().isEmpty())
                && expression.terms(Term.Capture.class).noneMatch(Term.Capture::reportsEarlyRound);
    }

    /**
     * Finds the first match from a position on. Gives the start and the end of each group, or null.
     *
     * @param jump is asked whenever no attempt is under way. It gives the earliest start of the next match, or -1.
     */
    @SuppressWarnings("ReferenceEquality")
    public int @Nullable [] from(int start, IntUnaryOperator jump) {
        String text = subject.text();
        int length = text.length();
        int at = start;
        CachedState state = states.startAt(subject, at);
        while (at <= length && !(state.dead() && !state.startsAttempts)) {
            if (state.dead()) {
                int further = jump.applyAsInt(at);
                if (further < 0) {
                    break;
                }
                state = further > at ? states.startAt(subject, further) : state;
                at = further;
            }
            int symbol =
                    at < length && !Character.isSurrogate(text.charAt(at)) ? text.charAt(at) : subject.symbolAt(at);
            CachedState next = states.next(state, symbol, at, subject);
            int after = at + Character.charCount(symbol);
            if (next == state && next.groups.onlyLastCounts) {
                int end = states.endOfLoop(state, text, after);
                at = end > after ? end - 1 : at;
                after = end;
            }
            if (next.groups != GroupStep.NONE) {
                registers.apply(next.groups, at, after);
            }
            state = next;
            at = after;
        }
        subject.reach(Math.min(at, length));
        subject.budget().spend(at - start);
        return states.hasMatch(state) ? registers.best() : null;
    }
}
