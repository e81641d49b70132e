package io.regmend.match;

import io.regmend.derive.Captures;
import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.match.cache.GroupScan;
import io.regmend.match.cache.Sought;
import io.regmend.syntax.Semantics;
import io.regmend.syntax.Span;
import io.regmend.term.Expression;
import io.regmend.term.Label;
import io.regmend.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Matches texts against one pattern. Not thread-safe.
 *
 * <p>A matcher caches the steps that it takes, so one matcher for many texts is faster than a new one for each.
 *
 * <p>Every method throws a {@link io.regmend.limits.LimitException} past a limit, and a
 * {@link java.util.concurrent.CancellationException} once the budget is cancelled.
 */
public final class Matcher {
    /** Until the matcher has seen this many characters, caching states costs more than it saves. */
    private static final int WORTH_CACHING = 256;

    private final Expression expression;
    private final Mode mode;
    private final Budget budget;
    private final Subpattern pattern;
    private final FailureFinder failures;
    private final Captures blank;
    private long charactersSeen;

    public Matcher(Expression expression, Mode mode, Budget budget) {
        this.expression = expression;
        this.mode = mode;
        this.budget = budget;
        this.pattern = new Subpattern(expression);
        this.failures = new FailureFinder(pattern);
        this.blank = Captures.upTo(expression.syntax().groupCount());
    }

    public Expression expression() {
        return expression;
    }

    public Mode mode() {
        return mode;
    }

    /** Whether the text matches. This is faster than asking for the groups or the failure. */
    public boolean matches(String text) {
        return matches(subject(text));
    }

    /** The match with its groups: the whole text, or the leftmost in a search. */
    public Optional<Match> find(String text) {
        GuardedText subject = subject(text);
        return Optional.ofNullable(mode == Mode.SEARCH ? search(subject).from(0) : whole(subject));
    }

    /** The first {@code most} matches that repeated searching finds. In whole-text mode there is at most one. */
    public List<Match> findAll(String text, int most) {
        List<Match> matches = new ArrayList<>();
        findEach(text, most, matches::add);
        return matches;
    }

    /** As {@link #findAll}, but hands over each match as soon as it is found. */
    public void findEach(String text, int most, Consumer<Match> take) {
        if (mode == Mode.SEARCH) {
            search(subject(text)).each(most, take);
        } else {
            find(text).ifPresent(take);
        }
    }

    /** Where the text fails, or nothing if it matches. A search is judged by the attempt that read the most. */
    public Optional<Failure> failure(String text) {
        return failure(subject(text));
    }

    /** The failure that a loop such as {@code .*} hides behind this one, if there is any. */
    public Optional<Overrun> overrun(String text, Failure failure) {
        int end = mode == Mode.SEARCH ? Attempt.OPEN_ENDED : text.length();
        return new Attempt(pattern, subject(text), failure.start(), end, neededCaptures()).overrun(failure);
    }

    /** The failure to show a person: the one that a loop hides, or else the last path's. */
    public Optional<Failure> tellingFailure(String text) {
        return failure(text)
                .map(last -> overrun(text, last).map(Overrun::failure).orElse(last));
    }

    /** The offset at which the text fails, or nothing if it matches. This is quicker than {@link #failure}. */
    public OptionalInt failurePosition(String text) {
        GuardedText subject = subject(text);
        if (mode == Mode.SEARCH) {
            return matches(subject)
                    ? OptionalInt.empty()
                    : OptionalInt.of(longestAttempt(subject).end());
        }
        PlainRun run = new PlainRun(pattern, subject);
        Frontier last = lastFrontier(subject, run, 0);
        return run.exactly(last, text.length()) != null ? OptionalInt.empty() : OptionalInt.of(last.position());
    }

    /** As {@link #failure}, but pretends that the given lookarounds always hold. */
    public Optional<Failure> failureDespite(String text, Set<Label> lookarounds) {
        GuardedText subject = subject(text);
        subject.suppose(lookarounds);
        return failure(subject);
    }

    /** Where the body of a lookaround fails, if it does. */
    public Optional<Failure> failureInside(String text, Term.Look look, int position, Captures captures) {
        return Optional.ofNullable(new Attempt(pattern, subject(text), 0, text.length(), captures)
                .inside(look, position, captures)
                .failure());
    }

    /** A matcher for another pattern, in this mode and on this budget. */
    public Matcher with(Expression other) {
        return new Matcher(other, mode, budget);
    }

    public Matcher inMode(Mode other) {
        return new Matcher(expression, other, budget);
    }

    public Verdict verdict(String text) {
        return failure(text).map(Failure::verdict).orElse(Verdict.MATCH);
    }

    /**
     * The attempt that decides a text, given the result of {@link #failure}. It is the attempt that has that failure,
     * or, if there is none, the attempt of the first match.
     */
    public Attempt attemptOn(String text, Optional<Failure> failure) {
        int start = failure.map(Failure::start)
                .orElseGet(() -> mode == Mode.SEARCH ? find(text).orElseThrow().attemptStart() : 0);
        return attempt(text, start, mode == Mode.SEARCH ? Attempt.OPEN_ENDED : text.length(), 0);
    }

    /** The attempt that found one of the matches that {@link #findAll} gave. */
    public Attempt attemptFor(String text, Match match) {
        int start = match.attemptStart();

        // Some flavors retry after an empty match. A match found that way is not the first from its start, so its
        // attempt must be told where to end.
        boolean open = mode == Mode.SEARCH
                && !(expression.semantics().has(Semantics.Quirk.RETRIES_EMPTY_MATCH)
                        && !match.equals(search(subject(text)).from(start)));
        return attempt(text, start, open ? Attempt.OPEN_ENDED : match.span().end(), previousEnd(text, start));
    }

    /** The attempt that a search would make at a position. With {@code toTheEnd}, it does not stop at a match. */
    public Attempt attemptAt(String text, int start, boolean toTheEnd) {
        return attempt(text, start, toTheEnd ? text.length() : Attempt.OPEN_ENDED, previousEnd(text, start));
    }

    /** For each start, the position that the attempt from there gets to before it fails, or -1 if it matches. */
    public int[] reachFrom(String text, int[] starts) {
        PlainRun run = new PlainRun(pattern, subject(text));
        return Arrays.stream(starts)
                .map(start -> run.first(start, neededCaptures()) != null
                        ? -1
                        : run.advance(
                                        new Frontier(List.of(pattern.deriver().start(neededCaptures())), start),
                                        text.length())
                                .position())
                .toArray();
    }

    private int previousEnd(String text, int start) {
        int previousEnd = 0;
        if (pattern.seesPreviousMatch()) {
            for (Match earlier : findAll(text, start + 1)) {
                previousEnd = earlier.span().start() < start ? earlier.span().end() : previousEnd;
            }
        }
        return previousEnd;
    }

    /** The attempt shares no derivatives with this matcher, so that it can be handed to another thread. */
    private Attempt attempt(String text, int start, int end, int previousEnd) {
        Subpattern own = new Subpattern(expression);
        GuardedText subject = new GuardedText(own, text, budgetForOneText());
        subject.setPreviousMatchEnd(previousEnd);
        return new Attempt(own, subject, start, end, blank.open(0, start));
    }

    private Optional<Failure> failure(GuardedText subject) {
        if (mode == Mode.SEARCH && matches(subject)) {
            return Optional.empty();
        }
        int start = mode == Mode.SEARCH ? longestAttempt(subject).start() : 0;
        int length = subject.text().length();
        PlainRun run = new PlainRun(pattern, subject);
        Frontier last = lastFrontier(subject, run, start);
        return run.exactly(last, length) != null
                ? Optional.empty()
                : Optional.of(failures.find(subject, start, last, length));
    }

    private Frontier lastFrontier(GuardedText subject, PlainRun run, int start) {
        Frontier from = isCached()
                ? new CachedRun(pattern, subject).nearEnd(start)
                : new Frontier(List.of(pattern.deriver().start(neededCaptures())), start);
        return run.advance(from, subject.text().length());
    }

    private boolean matches(GuardedText subject) {
        if (mode == Mode.SEARCH && expression.semantics().has(Semantics.Quirk.STICKY)) {
            return new PlainRun(pattern, subject).first(0, neededCaptures()) != null;
        }
        if (isCached()) {
            CachedRun run = new CachedRun(pattern, subject);
            return mode == Mode.SEARCH
                    ? run.search(0, new LiteralJumps(pattern.requiredLiteral(), subject)) >= 0
                    : run.matchesWhole();
        }
        PlainRun run = new PlainRun(pattern, subject);
        return mode == Mode.SEARCH
                ? run.search(0, neededCaptures()) != null
                : run.exactly(0, subject.text().length(), neededCaptures()) != null;
    }

    private @Nullable Match whole(GuardedText subject) {
        int length = subject.text().length();
        if (isCached() && blank.size() > 1 && pattern.cachesGroups()) {
            int[] bounds =
                    new GroupScan(pattern.states(Sought.WHOLE_WITH_GROUPS), subject).from(0, position -> position);
            return bounds == null ? null : new Match(bounds);
        }
        if (isCached() && !matches(subject)) {
            return null;
        }
        Captures captures = isCached() && blank.size() == 1 && pattern.cachesGroups()
                ? blank
                : new PlainRun(pattern, subject).exactly(0, length, blank);
        return captures == null ? null : Match.of(subject.resolve(captures), 0, length);
    }

    private Search search(GuardedText subject) {
        return new Search(pattern, subject, isCached());
    }

    private Span longestAttempt(GuardedText subject) {
        if (expression.semantics().has(Semantics.Quirk.STICKY)) {
            return new Span(
                    0, lastFrontier(subject, new PlainRun(pattern, subject), 0).position());
        }
        return isCached()
                ? new CachedRun(pattern, subject).longestAttempt()
                : new PlainRun(pattern, subject)
                        .longestAttempt(new Span(0, subject.text().length()));
    }

    private GuardedText subject(String text) {
        Limit.TEXT_TO_MATCH.checkLength(text);
        budget.check();
        charactersSeen += text.length();
        return new GuardedText(pattern, text, budgetForOneText());
    }

    private Budget budgetForOneText() {
        return budget.limitedTo(expression.hasBackreferences() ? Limit.BACKREFERENCE_WORK : Limit.MATCH_WORK);
    }

    private boolean isCached() {
        return charactersSeen > WORTH_CACHING && !expression.hasBackreferences();
    }

    private Captures neededCaptures() {
        return expression.hasBackreferences() ? blank : Captures.NONE;
    }
}
