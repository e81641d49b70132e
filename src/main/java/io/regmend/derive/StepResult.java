package io.regmend.derive;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that one derivative step found. Every list is in the order of priority. */
public final class StepResult {
    /** What the caller wants of a step. */
    public enum Aim {
        ALL_PATHS,
        /** Drops the paths behind the first one that may end here, as a backtracking engine never tries them. */
        FIRST_MATCH,
        ALL_PATHS_EXPLAINED,
        FIRST_MATCH_EXPLAINED;

        public Aim withExplanation() {
            return firstMatchOnly() ? FIRST_MATCH_EXPLAINED : ALL_PATHS_EXPLAINED;
        }

        boolean firstMatchOnly() {
            return this == FIRST_MATCH || this == FIRST_MATCH_EXPLAINED;
        }

        boolean explained() {
            return this == ALL_PATHS_EXPLAINED || this == FIRST_MATCH_EXPLAINED;
        }
    }

    private final List<Path> sound = new ArrayList<>();
    private final List<Fault> faulty;
    private final List<GuardTest> tests;
    private final List<Path> takers;
    private @Nullable Path nullable;

    StepResult(Aim aim) {
        faulty = aim.explained() ? new ArrayList<>() : List.of();
        tests = aim.explained() ? new ArrayList<>() : List.of();
        takers = aim.explained() ? new ArrayList<>() : List.of();
    }

    /** ∂ of the paths by the symbol. The caller may add to the list. */
    public List<Path> sound() {
        return sound;
    }

    /** ν of the paths: the first path that could end before the symbol, or null if none could. */
    public @Nullable Path nullable() {
        return nullable;
    }

    /** The faulty derivatives. This list, {@link #tests} and {@link #takers} are empty unless the step is explained. */
    public List<Fault> faulty() {
        return faulty;
    }

    public List<GuardTest> tests() {
        return tests;
    }

    /** Every path that took the symbol, duplicates included. */
    public List<Path> takers() {
        return takers;
    }

    void setNullable(Path path) {
        nullable = path;
    }
}
