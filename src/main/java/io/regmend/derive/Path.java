package io.regmend.derive;

import io.regmend.term.Label;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One way to have read the text so far: a sound partial derivative, with its substitution θ. After reading a, the
 * pattern {@code ab|ac} has two paths. One has {@code b} left, and the other {@code c}.
 */
public final class Path {
    private final Derivative rest;
    private final Captures captures;

    private final int parent;

    private final @Nullable Label label;

    Path(Derivative rest, Captures captures, @Nullable Label label, int parent) {
        this.rest = rest;
        this.captures = captures;
        this.label = label;
        this.parent = parent;
    }

    /** A path that has read nothing. */
    public Path(Derivative rest, Captures captures) {
        this(rest, captures, null, -1);
    }

    public Captures captures() {
        return captures;
    }

    /** The index of the path that this one came from, in the step before. */
    public int parent() {
        return parent;
    }

    public Derivative rest() {
        return rest;
    }

    /** The label that took the last symbol. */
    public Optional<Label> label() {
        return Optional.ofNullable(label);
    }

    /** Carries one value per path across a step: each new path gets the value of its parent. */
    public static int[] inherit(int[] values, List<Path> paths) {
        int[] inherited = new int[paths.size()];
        for (int i = 0; i < inherited.length; i++) {
            inherited[i] = values[paths.get(i).parent];
        }
        return inherited;
    }
}
