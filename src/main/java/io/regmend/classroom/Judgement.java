package io.regmend.classroom;

import io.regmend.words.Sentence;

/** The verdict on an answer. */
public sealed interface Judgement {
    /** {@code correct}, {@code wrong} or {@code invalid}. */
    String id();

    /** The answer is right. {@code exact} is false if it could only be tried on generated texts. */
    record Correct(boolean exact) implements Judgement {
        @Override
        public String id() {
            return "correct";
        }
    }

    /** The answer misjudges the counterexample. If the comparison was exact, no shorter text is misjudged. */
    record Wrong(String counterexample, boolean shouldMatch) implements Judgement {
        @Override
        public String id() {
            return "wrong";
        }
    }

    /** The answer has the right language, but not the form that the exercise asks for. */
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
