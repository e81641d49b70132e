package io.regmend.match.cache;

import io.regmend.term.Term;
import org.jspecify.annotations.Nullable;

/** What a {@link CachedState} does on a class of symbols: it leads to a state, or first asks whether a guard holds. */
interface Transition {
    /** A guard to be decided on the text, with what follows if it fails and if it holds. */
    final class Question implements Transition {
        final Term.Guard guard;
        final @Nullable Transition[] answers = new Transition[2];

        Question(Term.Guard guard) {
            this.guard = guard;
        }
    }
}
