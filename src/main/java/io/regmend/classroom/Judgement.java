package io.regmend.classroom;

import io.regmend.words.Sentence;

/** What becomes of an answer. */
public sealed interface Judgement {
    /** {@code correct}, {@code wrong} or {@code invalid}. */
    String id();

    /** {@code exact} is false where only generated texts could be tried. */
    record Correct(boolean exact) implements Judgement {
        @Override
        public String id() {
            return "correct";
        }
    }

    /** A shortest text that the answer misjudges, if the comparison was exact. */
    record Wrong(String counterexample, boolean shouldMatch) implements Judgement {
        @Override
        public String id() {
            return "wrong";
        }
    }

    /** It has the right language, but not the form that is asked for. */
    record OutOfForm(Sentence reason) implements Judgement {
        @Override
        public String id() {
            return "wrong";
        }
    }

    record Invalid(Sentence reason) implements Judgement {
        @Override
        public String id() {
            return "invalid";
        }
    }
}
