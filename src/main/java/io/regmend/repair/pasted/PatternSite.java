package io.regmend.repair.pasted;

import io.regmend.syntax.literal.CallReach;
import java.util.List;
import java.util.Optional;

/**
 * A place where code has a pattern.
 *
 * @param call the name of the call that takes the pattern; empty if there is none
 * @param flags the argument that holds the flags
 * @param others the remaining arguments
 */
record PatternSite(
        Evidence evidence,
        Concatenation pattern,
        String call,
        CallReach reach,
        Optional<TokenRun> flags,
        List<TokenRun> others) {
    /** The reasons to believe that this is a pattern in code, from the weakest to the strongest. */
    enum Evidence {
        /** The text is in quotes or slashes. But so is a plain pattern that matches those signs. */
        DELIMITERS,
        /** The text has a spelling that only code uses, or it is assigned to a variable. */
        SPELLING,
        /** The text has such a spelling, and is passed to an unknown call. */
        UNKNOWN_CALL,
        METHOD,
        LIBRARY
    }

    static PatternSite alone(Evidence evidence, Concatenation pattern) {
        return new PatternSite(evidence, pattern, "", CallReach.COMPILES_ONLY, Optional.empty(), List.of());
    }

    /** Where its first literal is. */
    int start() {
        return pattern.literals().get(0).span().start();
    }
}
