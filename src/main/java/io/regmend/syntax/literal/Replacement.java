package io.regmend.syntax.literal;

import java.util.List;

/** What takes the place of each match, once its flavor's syntax has been read. */
public record Replacement(List<Part> parts) {
    /** A stretch of the new text. */
    public sealed interface Part {}

    /** Itself. */
    public record Fixed(String text) implements Part {}

    /** What a group captured, or nothing if it took no part. Group 0 is the match. */
    public record Captured(int group) implements Part {}

    /** All of the text on one side of the match. */
    public enum Beside implements Part {
        BEFORE,
        AFTER
    }

    public Replacement {
        parts = List.copyOf(parts);
    }
}
