package io.regmend.derive;

import io.regmend.syntax.Span;
import io.regmend.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run of a subpattern from a position.
 *
 * @param end where a match must end, or {@link #OPEN_ENDED}
 */
record Attempt(Subpattern pattern, Subject subject, int start, int end, Captures captures) {
    static final int OPEN_ENDED = -1;

    /** How far back the start of a lookbehind that fails is looked for. */
    private static final int LOOKBEHIND_REACH = 200;

    /** The run inside a lookaround. For a lookbehind that finds no match, it is the one that gets nearest. */
    Attempt inside(Term.Look look, int position, Captures theta) {
        Subpattern body = pattern.inside(look);
        if (!look.kind().isLookbehind()) {
            return new Attempt(body, subject, position, OPEN_ENDED, theta);
        }
        int from = subject.lookbehindStart(look, position, theta);
        return new Attempt(body, subject, from >= 0 ? from : likeliestStart(body, position), position, theta);
    }

    Frontier first() {
        return new Frontier(List.of(pattern.deriver().start(captures)), start);
    }

    /** The position past which it reads nothing. */
    int stop() {
        return end == OPEN_ENDED ? subject.text().length() : end;
    }

    Derivation.Aim aim() {
        return end == OPEN_ENDED ? Derivation.Aim.FIRST_MATCH : Derivation.Aim.ALL_PATHS;
    }

    Derivation derive(Frontier frontier, Derivation.Aim aim) {
        return pattern.deriver().derive(frontier.paths(), subject.at(frontier.position()), aim);
    }

    /** Null if it matches. */
    @Nullable
    Failure failure() {
        PlainRun run = new PlainRun(pattern, subject);
        boolean matches =
                end == OPEN_ENDED ? run.first(start, captures) != null : run.exactly(start, end, captures) != null;
        return matches ? null : new FailureFinder(pattern).find(subject, start, first(), stop());
    }

    /** The start from which the body reads the most; if it reads nothing anywhere, the symbol before. */
    private int likeliestStart(Subpattern body, int position) {
        String text = subject.text();
        int from = position;
        for (int symbols = 0; symbols < LOOKBEHIND_REACH && from > 0; symbols++) {
            from -= Character.charCount(subject.unit().before(text, from));
        }
        Span longest = new PlainRun(body, subject).longestAttempt(new Span(from, position));
        boolean near = !longest.isEmpty() && position - longest.end() <= 1;
        return near || position == 0
                ? longest.start()
                : position - Character.charCount(subject.unit().before(text, position));
    }
}
