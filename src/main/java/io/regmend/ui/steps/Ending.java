package io.regmend.ui.steps;

import io.regmend.match.Mode;
import io.regmend.trace.Step;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Optional;

/**
 * What the last step of a trace decides: a whole text, a search, or a lookaround.
 *
 * @param lookaround the lookaround that the trace is inside, if any
 */
record Ending(Mode mode, Optional<TestedGuard> lookaround) {
    private static final Messages WORDS = Messages.of("ui");

    /** Whether the ending is a failure. Note that a negative lookaround fails when its body matches. */
    boolean isFailure(Trace trace) {
        return lookaround.map(check -> !check.held()).orElse(trace.failure().isPresent());
    }

    Sentence note(Trace trace, Step last) {
        boolean matches = trace.failure().isEmpty();
        if (lookaround.isPresent()) {
            return WORDS.sentence(
                    matches ? "steps.body.matches" : "steps.body.fails",
                    WORDS.text(isFailure(trace) ? "steps.failed" : "steps.held"));
        } else if (matches) {
            return WORDS.sentence(mode == Mode.SEARCH ? "steps.found" : "steps.match");
        }
        return WORDS.sentence(last.paths().isEmpty() ? "steps.mismatch" : "steps.incomplete");
    }
}
