package io.regmend.classroom.lesson;

import io.regmend.classroom.Exercise;
import io.regmend.classroom.Prose;
import java.util.Optional;

/** One screen of a lesson. */
public sealed interface Page {
    /** The page's title. Empty if it has none of its own. */
    String title();

    Prose text();

    /** A page that explains an idea. It may open an example in the debugger, and ask a question about it. */
    record Reading(String title, Prose text, Optional<LiveExample> example, Optional<Prediction> prediction)
            implements Page {}

    record Task(String title, Exercise exercise) implements Page {
        @Override
        public Prose text() {
            return exercise.statement();
        }
    }
}
