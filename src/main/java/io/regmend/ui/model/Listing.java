package io.regmend.ui.model;

import io.regmend.limits.Budget;
import io.regmend.limits.Limit;
import io.regmend.limits.LimitException;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.MatchesInText;
import io.regmend.match.Mode;
import io.regmend.syntax.LineStarts;
import io.regmend.term.Expression;
import io.regmend.words.Messages;
import io.regmend.workspace.Document;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a pattern in the document's text, or in its examples.
 *
 * @param finished false while the search goes on
 */
public record Listing(Expression expression, MatchesInText found, LineStarts lines, boolean finished) {
    /** A slow search shows what it has found after this time. Each later showing waits twice as long. */
    private static final long FIRST_SHOWING_NANOS = 200_000_000;

    /** If more than this many characters follow the view, the matches in view are shown before the search ends. */
    private static final int WORTH_SHOWING_EARLY = 200_000;

    /**
     * Searches the text, and reports the matches in view as soon as they are known. If the text is too long to match,
     * only the lines within the limit are searched.
     */
    static Listing ofText(Expression expression, String whole, int inViewUpTo, Budget budget, Consumer<Listing> soFar) {
        int most = Limit.TEXT_TO_MATCH.value();
        boolean cut = whole.length() > most && whole.codePointCount(0, whole.length()) > most;
        int lastBreak = cut ? whole.lastIndexOf('\n', most - 1) : -1;
        String text = cut ? whole.substring(0, lastBreak < 0 ? most : lastBreak + 1) : whole;
        LineStarts lines = LineStarts.of(text);
        long began = System.nanoTime();
        long[] patience = {FIRST_SHOWING_NANOS};
        MatchesInText found = MatchesInText.of(new Matcher(expression, Mode.SEARCH, budget), text, matches -> {
            boolean viewDone = text.length() - inViewUpTo > WORTH_SHOWING_EARLY
                    && matches.get(matches.size() - 1).span().start() >= inViewUpTo
                    && (matches.size() == 1
                            || matches.get(matches.size() - 2).span().start() < inViewUpTo);
            if (viewDone || System.nanoTime() - began > patience[0]) {
                patience[0] = Math.max(patience[0], 2 * (System.nanoTime() - began));
                soFar.accept(new Listing(
                        expression, new MatchesInText(text, List.copyOf(matches), Optional.empty()), lines, false));
            }
        });
        Optional<LimitException> stop = found.stop()
                .or(() -> Optional.of(Limit.TEXT_TO_MATCH).filter(any -> cut).map(Limit::exceeded));
        return new Listing(expression, new MatchesInText(text, found.matches(), stop), lines, true);
    }

    /** Each example is matched by itself. They are then listed as the lines of one text. */
    static Listing ofExamples(Expression expression, Document document, Budget budget) {
        Matcher matcher = new Matcher(expression, document.mode(), budget);
        List<String> examples = document.accept();
        int[] starts = new int[Math.max(1, examples.size())];
        List<Match> matches = new ArrayList<>();
        Optional<LimitException> stop = Optional.empty();
        for (int i = 0; i < examples.size(); i++) {
            int start = i == 0 ? 0 : starts[i - 1] + examples.get(i - 1).length() + 1;
            starts[i] = start;
            if (stop.isEmpty()) {
                MatchesInText found = MatchesInText.of(matcher, examples.get(i));
                found.matches().forEach(match -> matches.add(match.movedBy(start)));
                stop = found.stop()
                        .or(() -> Optional.of(Limit.MATCHES)
                                .filter(limit -> matches.size() > limit.value())
                                .map(Limit::exceeded));
            }
        }
        String text = String.join("\n", examples);
        return new Listing(expression, new MatchesInText(text, matches, stop), new LineStarts(text, starts), true);
    }

    public List<Match> matches() {
        return found.matches();
    }

    /** The number of matches in words, such as "4 matches". */
    public String count() {
        int count = matches().size();
        String words =
                Messages.of("work").text(count == 0 ? "matches.none" : count == 1 ? "matches.one" : "matches", count);
        return finished && found.stop().isEmpty()
                ? words
                : Messages.of("work").text(finished ? "matches.stopped" : "matches.soFar", words);
    }

    /** Compares by identity, because comparing a million matches would take longer than drawing them again. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Listing listing && found == listing.found;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(found);
    }
}
