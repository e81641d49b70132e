package io.regmend.trace;

import io.regmend.derive.Captures;
import io.regmend.derive.Fault;
import io.regmend.derive.GuardTest;
import io.regmend.derive.Path;
import io.regmend.derive.StepResult;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.Attempt;
import io.regmend.match.Failure;
import io.regmend.match.Frontier;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Overrun;
import io.regmend.match.Verdict;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one attempt, which a user can go back and forth in. Thread-safe.
 *
 * <p>Step k is the state after k symbols from {@link #start}. So {@code ab} on the text "ab" has the steps 0, 1 and 2.
 * The steps stop when the match is complete, the text ends, or the last path fails. {@link Checkpoints} makes the time
 * to reach a step independent of the length of the text.
 */
public final class Trace {
    private final Attempt attempt;
    private final @Nullable Failure failure;
    private final Optional<Overrun> overrun;
    private final Checkpoints checkpoints;

    /** Shared with the traces of its lookarounds, which use the same caches. */
    private final Object lock;

    private Trace(Attempt attempt, @Nullable Failure failure) {
        this.attempt = attempt;
        this.failure = failure;
        this.overrun = Optional.ofNullable(failure).flatMap(attempt::overrun);
        this.lock = attempt.subject();
        this.checkpoints = new Checkpoints(attempt);
        // Replaying steps only repeats work that fitted the budget. It must not fail while the window redraws.
        attempt.setBudget(Budget.unlimited());
    }

    /** The steps on a text: in a search, those of the first match or else of the longest attempt. */
    public static Trace of(Matcher matcher, String text) {
        Limit.TEXT_TO_STEP.checkLength(text);
        Optional<Failure> failure = matcher.failure(text);
        return new Trace(matcher.attemptOn(text, failure), failure.orElse(null));
    }

    /** The steps of one of the matches that {@link Matcher#findAll} gave. */
    public static Trace of(Matcher matcher, String text, Match match) {
        Limit.TEXT_TO_STEP.checkLength(match.span().of(text));
        return new Trace(matcher.attemptFor(text, match), null);
    }

    /** The steps of any attempt, in a text of any length. */
    public static Trace of(Attempt attempt) {
        Failure failure = attempt.failure();
        Limit.TEXT_TO_STEP.check(failure == null ? 0 : failure.at() - failure.start());
        return new Trace(attempt, failure);
    }

    public Expression expression() {
        return attempt.expression();
    }

    public String text() {
        return attempt.subject().text();
    }

    /** The symbol at an offset before the end of the text. */
    public int symbolAt(int offset) {
        return attempt.subject().symbolAt(offset);
    }

    /** The offset in the text of the first symbol that it reads. */
    public int start() {
        return attempt.start();
    }

    public int lastStep() {
        return checkpoints.lastStep();
    }

    /** Why the attempt fails, if it does. The last step shows that failure. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(failure);
    }

    /** An earlier failure that says more than the last step does. */
    public Optional<Overrun> overrun() {
        return overrun;
    }

    public Verdict verdict() {
        return failure == null ? Verdict.MATCH : failure.verdict();
    }

    /** The offset in the text after a step. */
    public int position(int step) {
        synchronized (lock) {
            return checkpoints.at(step).frontier().position();
        }
    }

    /** The label that took a step's symbol on the {@link #chosenPath}. */
    public Optional<Label> takenBy(int step) {
        return chosenPath(step).flatMap(Path::label);
    }

    /** The chosen path after a step. It is the path that matched or, if none did, the first that got furthest. */
    public Optional<Path> chosenPath(int step) {
        synchronized (lock) {
            Checkpoints.Moment moment = checkpoints.at(step);
            return moment.chosen() < 0
                    ? Optional.empty()
                    : Optional.of(moment.frontier().paths().get(moment.chosen()));
        }
    }

    public Step step(int index) {
        synchronized (lock) {
            Frontier now = checkpoints.at(index).frontier();
            Frontier before = index == 0
                    ? new Frontier(List.of(), start())
                    : checkpoints.at(index - 1).frontier();
            StepResult here = attempt.derive(before, attempt.aim().withExplanation());
            StepResult ahead = attempt.lookAhead(now);
            return new Step(
                    index,
                    new Span(before.position(), now.position()),
                    List.copyOf(now.paths()),
                    now.paths().isEmpty() && failure != null ? failure.faults() : List.copyOf(here.faulty()),
                    here.takers().stream()
                            .flatMap(path -> path.label().stream())
                            .distinct()
                            .toList(),
                    Fault.labels(
                            ahead.faulty().stream().filter(Trace::readsSymbol).toList()),
                    List.copyOf(ahead.tests()),
                    ahead.nullable() != null);
        }
    }

    /** θ of the chosen path after a step. At the last step of a match, these are the groups of the match. */
    public List<GroupValue> groups(int step) {
        synchronized (lock) {
            Captures matched = checkpoints.matched();
            int alive = chosenPath(step).isPresent() ? step : step - 1;
            return values(
                    matched != null && step == lastStep()
                            ? matched
                            : chosenPath(alive).orElseThrow().captures(),
                    position(alive));
        }
    }

    /** θ of any path of a step: the groups that are open or have captured, by number. */
    public List<GroupValue> groups(Step step, Path path) {
        synchronized (lock) {
            return values(path.captures(), step.read().end());
        }
    }

    /** Steps into a lookaround that one of this trace's steps tested. Its verdict is that of the body. */
    public Trace inside(GuardTest test, Budget budget) {
        if (!(test.guard() instanceof Term.Look look)) {
            throw new IllegalArgumentException("only a lookaround has steps inside it");
        }
        synchronized (lock) {
            attempt.setBudget(budget.limitedTo(Limit.MATCH_WORK));
            try {
                Attempt inner = attempt.inside(look, test.position(), test.captures());
                return new Trace(inner, inner.failure());
            } finally {
                attempt.setBudget(Budget.unlimited());
            }
        }
    }

    private List<GroupValue> values(Captures captures, int position) {
        Captures theta = attempt.resolve(captures);
        List<String> names = expression().syntax().groupNames();
        List<GroupValue> values = new ArrayList<>();
        for (int group = 1; group < theta.size(); group++) {
            boolean open = theta.opened(group) != Captures.UNSET;
            // Inside a lookbehind, the position can lie before the start of a group that is open around it.
            Optional<Span> span = open
                    ? Optional.of(new Span(theta.opened(group), Math.max(theta.opened(group), position)))
                    : theta.span(group);
            if (span.isPresent()) {
                values.add(new GroupValue(group, names.get(group - 1), span.get(), open));
            }
        }
        return values;
    }

    private static boolean readsSymbol(Fault fault) {
        return fault.kind() == Fault.Kind.SYMBOL || fault.referenced().isPresent();
    }
}
