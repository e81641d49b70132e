package io.regmend.match;

import io.regmend.derive.Subject;
import java.util.function.IntUnaryOperator;

/**
 * Lets a search skip the stretches of a text that lack the {@link RequiredLiteral}, since no match can start there.
 *
 * <p>Looking for the literal takes time too. While the jumps are too short to pay for that, the pause between two looks
 * doubles.
 */
final class LiteralJumps implements IntUnaryOperator {
    private static final int LEAST_PAUSE = 8;
    private static final int MOST_PAUSE = 4096;
    private static final int JUMP_THAT_PAYS = 48;

    private final RequiredLiteral required;
    private final Subject subject;
    private int pause = LEAST_PAUSE;
    private int nextLook;

    LiteralJumps(RequiredLiteral required, Subject subject) {
        this.required = required;
        this.subject = subject;
        nextLook = required.isEmpty() ? Integer.MAX_VALUE : 0;
    }

    /** Before this position, there is no jump. */
    int nextLook() {
        return nextLook;
    }

    /**
     * The earliest position at which the next match can start, or -1 if there is no match. Call it only at a position
     * where no attempt is under way.
     */
    @Override
    public int applyAsInt(int position) {
        return position < nextLook ? position : look(position);
    }

    private int look(int position) {
        int literal = required.indexIn(subject.text(), position);
        if (literal < 0) {
            return -1;
        }
        int start = required.earliestStart(subject, position, literal);
        pause = start - position < JUMP_THAT_PAYS ? Math.min(2 * pause, MOST_PAUSE) : LEAST_PAUSE;
        nextLook = literal + pause;
        return start;
    }
}
