package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.derive.Place;
import io.regmend.derive.StepResult;
import io.regmend.derive.Subject;
import io.regmend.limits.Budget;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Term;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One try at matching from one position, which can be taken step by step. A search for {@code ab} in "aab" makes an
 * attempt at 0, which fails, and one at 1, which matches. The body of a lookaround has attempts too. Not thread-safe.
 */
public final class Attempt {
    static final int OPEN_ENDED = -1;

    /** For a lookbehind that fails: how many symbols back to look for the start that came closest. */
    private static final int LOOKBEHIND_REACH = 200;

    private final Subpattern pattern;
    private final GuardedText subject;
    private final int start;
    private final int end;
    private final Captures captures;

    /** {@code end} is where a match must end, or {@link #OPEN_ENDED}. */
    Attempt(Subpattern pattern, GuardedText subject, int start, int end, Captures captures) {
        this.pattern = pattern;
        this.subject = subject;
        this.start = start;
        this.end = end;
        this.captures = captures;
    }

    public Expression expression() {
        return pattern.expression();
    }

    /** The text. The attempts inside this attempt's lookarounds share the same object. */
    public Subject subject() {
        return subject;
    }

    public int start() {
        return start;
    }

    /** Whether a match may end anywhere. */
    public boolean isOpenEnded() {
        return end == OPEN_ENDED;
    }

    public void setBudget(Budget budget) {
        subject.setBudget(budget);
    }

    /** Fills in the groups inside lookarounds. A step only notes where each lookaround held. */
    public Captures resolve(Captures theta) {
        return subject.resolve(theta);
    }

    /** The attempt of a lookaround's body. If a lookbehind has no match, it is the attempt that comes closest. */
    public Attempt inside(Term.Look look, int position, Captures theta) {
        Subpattern body = pattern.inside(look);
        if (!look.kind().isLookbehind()) {
            return new Attempt(body, subject, position, OPEN_ENDED, theta);
        }
        int from = subject.lookbehindStart(look, position, theta);
        return new Attempt(body, subject, from >= 0 ? from : likeliestStart(body, position), position, theta);
    }

    public Frontier first() {
        return new Frontier(List.of(pattern.deriver().start(captures)), start);
    }

    /** The position past which it reads nothing. */
    public int stop() {
        return end == OPEN_ENDED ? subject.text().length() : end;
    }

    public StepResult.Aim aim() {
        return end == OPEN_ENDED ? StepResult.Aim.FIRST_MATCH : StepResult.Aim.ALL_PATHS;
    }

    public StepResult derive(Frontier frontier, StepResult.Aim aim) {
        return pattern.deriver().derive(frontier.paths(), Place.at(subject, frontier.position()), aim);
    }

    /**
     * A step that reads no symbol, to show what lies ahead of some paths. It gives the guards that they meet. Its
     * faults are the labels that could take the next symbol.
     */
    public StepResult lookAhead(Frontier frontier) {
        return pattern.deriver()
                .derive(
                        frontier.paths(),
                        Place.at(subject, frontier.position()).withoutSymbol(),
                        aim().withExplanation());
    }

    /** Where the attempt fails, or null if it matches. */
    public @Nullable Failure failure() {
        PlainRun run = new PlainRun(pattern, subject);
        boolean matches =
                end == OPEN_ENDED ? run.first(start, captures) != null : run.exactly(start, end, captures) != null;
        return matches ? null : new FailureFinder(pattern).find(subject, start, first(), stop());
    }

    /**
     * The failure that a loop hides behind the given one. In a search a match may end anywhere, so text that is left over
     * does not count as a failure there.
     */
    public Optional<Overrun> overrun(Failure failure) {
        return Overrun.behind(failure, pattern, subject, first())
                .filter(hidden -> !isOpenEnded() || hidden.failure().kind() != Failure.Kind.LEFT_OVER);
    }

    /**
     * Guesses where a failed lookbehind was meant to start. That is the start from which its body reads the most, if it
     * then gets to about the position. Otherwise it is one symbol before the position.
     */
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
