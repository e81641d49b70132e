package io.regmend.repair.search;

import io.regmend.claim.ClaimedText;
import io.regmend.match.Match;
import io.regmend.match.Matcher;
import io.regmend.match.Mode;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Cuts a long marked text into excerpts for the search to work on. The whole text is used only to verify a fix. */
final class Excerpts {
    private static final int SHORT = 2_000;
    private static final int AROUND = 300;

    private static final int OTHER_MATCHES = 16;

    private Excerpts() {}

    /** The lines round each claim and round a sample of other matches. Excerpts that touch are joined. */
    static Stream<ClaimedText> of(ClaimedText whole, Matcher matcher) {
        String text = whole.text();
        if (text.length() <= SHORT || !whole.scope().isEmpty() || whole.mode() == Mode.WHOLE_TEXT) {
            return Stream.of(whole);
        }
        List<Span> parts = new ArrayList<>();
        Stream<Span> claimed = whole.claims().stream()
                .map(claim -> new Span(
                        Math.max(0, claim.span().start() - AROUND),
                        Math.min(text.length(), claim.span().end() + AROUND)));
        Stream<Span> others = Selection.spread(whole.search(matcher).matches(), OTHER_MATCHES).stream()
                .map(Match::span)
                .filter(span -> span.length() <= SHORT);
        for (Span place : Stream.concat(claimed, others)
                .sorted(Comparator.comparingInt(Span::start))
                .toList()) {
            Span part = LineStarts.around(text, place, AROUND);
            int last = parts.size() - 1;
            if (last >= 0 && part.start() <= parts.get(last).end()) {
                parts.set(
                        last,
                        new Span(
                                parts.get(last).start(),
                                Math.max(part.end(), parts.get(last).end())));
            } else {
                parts.add(part);
            }
        }
        return parts.stream()
                .map(part -> new ClaimedText(
                        part.of(text),
                        whole.mode(),
                        whole.claims().stream()
                                .filter(claim -> part.contains(claim.span()))
                                .map(claim -> claim.at(new Span(
                                        claim.span().start() - part.start(),
                                        claim.span().end() - part.start())))
                                .toList(),
                        whole.scope()));
    }
}
