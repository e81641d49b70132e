package io.regmend.derive;

import io.regmend.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Answers the questions that the next symbol alone cannot: whether an anchor or a lookaround holds, and where an atomic
 * group must end. For {@code a(?=bc)}, the answer depends on two symbols after the a.
 */
public interface Guards {
    /** Lets an atomic group end at any position. */
    int ANYWHERE = -1;

    /** Where an atomic group must end, and the θ to enter it with. */
    record End(int position, Captures captures) {}

    /** The captures after the guard, or null where it does not hold. */
    @Nullable
    Captures pass(Term.Guard guard, int position, Captures captures);

    /** Where an atomic group that starts here must end: {@link Derivative#NOWHERE} if its body does not match. */
    End end(Term.Atomic group, int position, Captures captures);

    /** Supposes that every guard holds, or that none does. */
    record Supposed(boolean hold) implements Guards {
        @Override
        public @Nullable Captures pass(Term.Guard guard, int position, Captures captures) {
            return hold ? captures : null;
        }

        @Override
        public End end(Term.Atomic group, int position, Captures captures) {
            return new End(hold ? ANYWHERE : Derivative.NOWHERE, captures);
        }
    }
}
