package io.regmend.derive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one derivative step found. Every list is in the order of priority. */
final class Derivation {
    /** What the caller wants of a step. */
    record Aim(boolean firstMatchOnly, boolean explained) {
        static final Aim ALL_PATHS = new Aim(false, false);

        /** Drops the paths behind the first one that may end here, as a backtracking engine never tries them. */
        static final Aim FIRST_MATCH = new Aim(true, false);

        Aim withExplanation() {
            return new Aim(firstMatchOnly, true);
        }
    }

    /** ∂ of the paths by the symbol. */
    final List<Path> sound = new ArrayList<>();

    /** ν of the paths: the first that may end before the symbol. */
    @Nullable
    Path nullable;

    // These three are filled only for an explained step.
    final List<Fault> faulty;
    final List<GuardTest> tests;

    /** Every path that took the symbol, duplicates included. */
    final List<Path> takers;

    Derivation(Aim aim) {
        faulty = aim.explained ? new ArrayList<>() : List.of();
        tests = aim.explained ? new ArrayList<>() : List.of();
        takers = aim.explained ? new ArrayList<>() : List.of();
    }
}
