package io.regmend.syntax.literal;

import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * A parsed replacement, which says what takes the place of each match.
 *
 * @param traps the places that the engine accepts, but probably does not read as they were meant
 */
public record Replacement(List<Part> parts, List<Trap> traps) {
    /** A place in the replacement, what is wrong there, and perhaps what to write instead. */
    public record Trap(Span span, Sentence words, Optional<String> instead) {}

    /** A stretch of the new text. */
    public sealed interface Part {}

    /** Text that is inserted as it is. */
    public record Fixed(String text) implements Part {}

    /** What a group captured, or nothing if it took no part. Group 0 is the match. */
    public record Captured(int group) implements Part {}

    /** A reference to a name that several groups share. It gives the capture of the first that took part. */
    public record FirstCaptured(List<Integer> groups) implements Part {}

    /** All of the text on one side of the match. */
    public enum Beside implements Part {
        BEFORE,
        AFTER
    }

    public Replacement {
        parts = List.copyOf(parts);
        traps = List.copyOf(traps);
    }
}
