package io.regmend.classroom;

import io.regmend.words.Sentence;
import java.util.Locale;

/** What becomes of an answer. */
public sealed interface Judgement {
    /** {@code correct}, {@code wrong} or {@code invalid}. */
    default String id() {
        return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** {@code exact} is false where only generated texts could be tried. */
    record Correct(boolean exact) implements Judgement {}

    /** A shortest text that the answer misjudges, if the comparison was exact. */
    record Wrong(String counterexample, boolean shouldMatch) implements Judgement {}

    record Invalid(Sentence reason) implements Judgement {}
}
