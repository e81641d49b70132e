package io.regmend.classroom.lesson;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Prose;
import java.util.Optional;

/** One screen of a lesson. */
public sealed interface Page {
    /** Empty if it has none of its own. */
    String title();

    Prose text();

    /** An idea, perhaps with an example in the debugger and a question about that. */
    record Reading(String title, Prose text, Optional<LiveExample> example, Optional<Prediction> prediction)
            implements Page {}

    record Task(String title, Exercise exercise) implements Page {
        @Override
        public Prose text() {
            return exercise.statement();
        }
    }
}
