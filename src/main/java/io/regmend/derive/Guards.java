package io.regmend.derive;

import io.regmend.term.Term;
import org.jspecify.annotations.Nullable;

/** Decides what a derivative cannot tell from the next symbol alone. */
interface Guards {
    /** Lets an atomic group end at any position. */
    int ANYWHERE = -1;

    /** The captures after the guard, or null where it does not hold. */
    @Nullable
    Captures pass(Term.Guard guard, int position, Captures captures);

    /** Where an atomic group that starts here must end, or {@link Derivative#NOWHERE}, and the θ to enter it with. */
    PlainRun.End end(Term.Atomic group, int position, Captures captures);

    /** Supposes that every guard holds, or that none does. */
    record Supposed(boolean hold) implements Guards {
        @Override
        public @Nullable Captures pass(Term.Guard guard, int position, Captures captures) {
            return hold ? captures : null;
        }

        @Override
        public PlainRun.End end(Term.Atomic group, int position, Captures captures) {
            return new PlainRun.End(hold ? ANYWHERE : Derivative.NOWHERE, captures);
        }
    }
}
