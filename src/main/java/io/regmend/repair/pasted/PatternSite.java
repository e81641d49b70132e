package io.regmend.repair.pasted;

import io.regmend.syntax.literal.CallReach;
import java.util.List;
import java.util.Optional;

/**
 * A place where code has a pattern.
 *
 * @param call the name of the call that takes it; empty if none does
 * @param flags the argument that holds its flags
 * @param others the arguments that hold neither
 */
record PatternSite(
        Evidence evidence,
        Concatenation pattern,
        String call,
        CallReach reach,
        Optional<TokenRun> flags,
        List<TokenRun> others) {
    /** Why it is taken for a pattern in code, from the weakest reason to the strongest. */
    enum Evidence {
        /** It is in quotes or slashes, as a pattern about those is too. */
        DELIMITERS,
        /** It is spelled as only code is, or it is given to a variable. */
        SPELLING,
        /** It is spelled so, and given to a call that is not known. */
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
