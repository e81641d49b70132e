package io.regmend.match.cache;

import io.regmend.derive.Subject;
import io.regmend.syntax.AnchorKind;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A run through cached states that follows the groups too. */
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

    /** Whether all that the pattern does to θ is to note positions, and no step depends on where it is taken. */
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
     * The start and the end of each group of the first match from a position on, or null.
     *
     * @param jump is asked when no attempt is under way: where the next match can start at the earliest, or -1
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
