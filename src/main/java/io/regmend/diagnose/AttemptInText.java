package io.regmend.diagnose;

import io.regmend.match.Failure;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Verdict;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.term.Term;
import io.regmend.trace.Trace;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One attempt of a search through a long text, with its diagnosis.
 *
 * @param match the attempt's index among the matches, if it is one of them
 * @param toTheEnd whether the attempt goes on past a match, to show how far any path gets
 */
public record AttemptInText(int start, OptionalInt match, boolean toTheEnd, Diagnosis diagnosis) {
    private static final Messages WORDS = Messages.of("diagnose");
    private static final int QUOTED_SYMBOLS = 48;

    /** When the user asks about a place, attempts that start up to this far before it are considered. */
    private static final int LOOKS_BACK = 300;

    /** The match at a place, or else the next one, or else the last. If nothing matches, the longest failed attempt. */
    public static AttemptInText near(Matcher matcher, MatchesInText found, LineStarts lines, Span place) {
        if (found.matches().isEmpty()) {
            Failure failure = matcher.failure(found.complete().text()).orElseThrow();
            boolean flag =
                    new SettingCause(matcher, found.text(), failure).rulesOut(other -> other.matches(found.text()));
            String key = flag ? "text.none.flag" : failure.at() > failure.start() ? "text.none" : "text.none.atOnce";
            return failing(
                    matcher,
                    found,
                    failure,
                    false,
                    reason -> WORDS.sentence(key, reason, lines.lineOf(failure.start()) + 1));
        }
        int first = found.firstEndingFrom(place.end());
        // An empty match and a longer one may start at one offset.
        int index = IntStream.range(first, Math.min(first + 2, found.matches().size()))
                .filter(i -> found.matches().get(i).span().equals(place))
                .findFirst()
                .orElse(Math.min(
                        found.indexAt(place.start()).orElse(found.firstEndingFrom(place.start())),
                        found.matches().size() - 1));
        Span span = found.matches().get(index).span();
        return matching(
                found,
                index,
                WORDS.sentence(
                        span.isEmpty() ? "text.match.empty" : "text.match",
                        index + 1,
                        quote(found, span),
                        lines.lineOf(span.start()) + 1));
    }

    /** Explains why no match starts at a place, or why the match there is not exactly the selected text. */
    public static AttemptInText whyNot(Matcher matcher, MatchesInText found, Span place) {
        OptionalInt covering = found.indexAt(place.start());
        if (covering.isPresent()) {
            return inMatch(matcher, found, place, covering.getAsInt());
        }
        int start =
                place.isEmpty() ? likeliestStart(matcher, found, place.start()) : startIn(matcher, found.text(), place);
        Failure failure = matcher.attemptAt(found.text(), start, false).failure();
        if (failure == null) {
            Sentence unseen = WORDS.sentence(found.stop().isPresent() ? "text.unreached" : "text.untried");
            return new AttemptInText(
                    start, OptionalInt.empty(), false, new Diagnosis(Verdict.MATCH, unseen, Span.at(start), List.of()));
        }
        return failing(matcher, found, failure, false, reason -> WORDS.sentence("text.notHere", reason));
    }

    private static AttemptInText inMatch(Matcher matcher, MatchesInText found, Span place, int index) {
        Span span = found.matches().get(index).span();
        if (place.isEmpty() || place.equals(span)) {
            return matching(found, index, WORDS.sentence("text.isMatch", index + 1, quote(found, span)));
        } else if (span.start() < place.start()) {
            return matching(
                    found,
                    index,
                    WORDS.sentence("text.usedUp", index + 1, quote(found, new Span(span.start(), place.start()))));
        }
        Failure furthest = matcher.attemptAt(found.text(), span.start(), true).failure();
        if (furthest != null && furthest.at() < place.end()) {
            return failing(
                    matcher,
                    found,
                    furthest,
                    true,
                    reason -> WORDS.sentence("text.shorter", reason, quote(found, span)));
        }
        return matching(
                found,
                index,
                WORDS.sentence(span.end() < place.end() ? "text.endsSooner" : "text.endsLater", quote(found, span)));
    }

    /**
     * Guesses which attempt the user means, since people point into the middle of a word.
     *
     * <p>Of the attempts that start earlier on this line, it takes the one that gets furthest. That attempt must get at
     * least as far as the attempt at the place itself, unless an anchor rules the place out.
     */
    private static int likeliestStart(Matcher matcher, MatchesInText found, int place) {
        String text = found.text();
        int before = found.firstEndingFrom(place + 1) - 1;
        int first = Math.max(
                before < 0 ? 0 : found.matches().get(before).span().end(),
                LineStarts.around(text, Span.at(place), LOOKS_BACK).start());
        int[] starts = IntStream.iterate(
                        first,
                        at -> at < place,
                        at -> matcher.expression().unit().advance(text, at, 1))
                .toArray();
        int[] reach = matcher.reachFrom(text, starts);
        Failure here = matcher.attemptAt(text, place, false).failure();
        Optional<Integer> furthest = IntStream.range(0, starts.length)
                .boxed()
                .filter(i -> reach[i] > starts[i])
                .max(Comparator.comparingInt(i -> reach[i]));
        if (here == null || furthest.isEmpty()) {
            return place;
        }
        int best = furthest.get();
        boolean ruledOut =
                here.at() == place && here.faults().stream().allMatch(fault -> fault.term() instanceof Term.Anchor);
        return reach[best] >= here.at() || ruledOut ? starts[best] : place;
    }

    /** Where the attempt for a selection starts. The selection may begin with something unmeant, such as an indent. */
    private static int startIn(Matcher matcher, String text, Span selection) {
        int[] starts = IntStream.iterate(
                        selection.start(),
                        at -> at < selection.end(),
                        at -> matcher.expression().unit().advance(text, at, 1))
                .limit(LOOKS_BACK)
                .toArray();
        int[] reach = matcher.reachFrom(text, starts);
        return reach[0] != starts[0]
                ? starts[0]
                : IntStream.range(0, starts.length)
                        .boxed()
                        .max(Comparator.comparingInt(i -> reach[i] - starts[i]))
                        .map(i -> starts[i])
                        .orElseThrow();
    }

    private static AttemptInText matching(MatchesInText found, int index, Sentence words) {
        Span span = found.matches().get(index).span();
        return new AttemptInText(
                span.start(), OptionalInt.of(index), false, new Diagnosis(Verdict.MATCH, words, span, List.of()));
    }

    private static AttemptInText failing(
            Matcher matcher, MatchesInText found, Failure failure, boolean toTheEnd, UnaryOperator<Sentence> frame) {
        boolean anywhere = found.matches().isEmpty();
        Diagnosis why = reasonOf(
                matcher,
                found.text(),
                failure,
                other -> !toTheEnd
                        && (anywhere
                                ? other.matches(found.text())
                                : other.attemptAt(found.text(), failure.start(), false)
                                                .failure()
                                        == null));
        return new AttemptInText(
                failure.start(),
                OptionalInt.empty(),
                toTheEnd,
                new Diagnosis(why.verdict(), frame.apply(why.sentence()), why.place(), why.labels()));
    }

    private static Sentence quote(MatchesInText found, Span span) {
        return Sentence.code(Visible.head(found.text(), span.start(), span.end(), QUOTED_SYMBOLS));
    }

    public Trace trace(Matcher matcher, MatchesInText found) {
        return match.isPresent()
                ? Trace.of(matcher, found.text(), found.matches().get(match.getAsInt()))
                : Trace.of(matcher.attemptAt(found.text(), start, toTheEnd));
    }

    /** The reason for a failed attempt. It names a flag if that flag alone would give a match. */
    private static Diagnosis reasonOf(Matcher matcher, String text, Failure failure, Predicate<Matcher> succeeds) {
        Diagnosis plain = new FailureWords(matcher, text, failure).ofAttempt();
        return new SettingCause(matcher, text, failure).explain(plain, succeeds);
    }
}
