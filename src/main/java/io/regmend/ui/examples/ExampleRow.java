package io.regmend.ui.examples;

import io.regmend.diagnose.FailurePlaces;
import io.regmend.match.Match;
import io.regmend.match.Mode;
import io.regmend.syntax.Span;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.LinePicture;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.ShownMark;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.Verdicts;
import io.regmend.words.Messages;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An example as its list shows it. Its failure or its first match is marked, and it is cut to keep that in view. */
public record ExampleRow(LinePicture line, Outcome outcome) {
    private static final Messages WORDS = Messages.of("ui");

    /** {@code grouped} is whether each group gets its colour. */
    static ExampleRow of(String text, Side side, Verdicts verdicts, int columns, boolean grouped) {
        Outcome outcome = verdicts.outcome(side, text);
        if (text.isEmpty()) {
            return new ExampleRow(LinePicture.EMPTY.then(WORDS.text("examples.empty"), Highlight.Kind.UNREAD), outcome);
        }
        Span all = new Span(0, text.length());
        List<ShownMark> own = side == Side.ACCEPT ? verdicts.marks().ofExample(text) : List.of();
        if (!own.isEmpty()) {
            Stream<Highlight> found = verdicts.found(text).stream()
                    .flatMap(Highlight::of)
                    .filter(mark -> mark.kind() == Highlight.Kind.GROUP
                            ? grouped
                            : verdicts.document().mode() == Mode.SEARCH);
            ShownMark first =
                    own.stream().min(Comparator.comparing(ShownMark::isMet)).orElseThrow();
            return new ExampleRow(
                    LinePicture.of(
                            text,
                            all,
                            first.claim().span().end(),
                            columns,
                            Stream.concat(found, own.stream().flatMap(ShownMark::highlights))
                                    .toList()),
                    outcome);
        }
        List<Integer> failures = verdicts.failures(text).stream()
                .filter(any -> outcome == Outcome.FAILS)
                .map(FailurePlaces.Spot::at)
                .toList();
        if (!failures.isEmpty()) {
            boolean endsEarly = failures.contains(text.length());
            List<Highlight> faults = failures.stream()
                    .filter(at -> at < text.length())
                    .map(at -> Highlight.of(new Span(at, text.offsetByCodePoints(at, 1)), Highlight.Kind.FAULT))
                    .toList();
            LinePicture line = LinePicture.of(text, all, failures.get(0), endsEarly ? columns - 1 : columns, faults);
            return new ExampleRow(
                    endsEarly ? line.then(WORDS.text("examples.endsEarly"), Highlight.Kind.FAULT) : line, outcome);
        }
        List<Match> found = verdicts.found(text);
        boolean searched = verdicts.document().mode() == Mode.SEARCH;
        List<Highlight> marks = found.stream()
                .flatMap(match -> outcome == Outcome.FAILS
                        ? Stream.of(Highlight.of(match.span(), Highlight.Kind.FAULT))
                                .filter(any -> searched)
                        // If a whole line matches, its tick says so. A highlight would only dull its group colours.
                        : Highlight.of(match)
                                .filter(mark -> mark.kind() == Highlight.Kind.GROUP
                                        ? grouped
                                        : searched
                                                && !(grouped
                                                        && match.groupCount() > 0
                                                        && mark.span().equals(all))))
                .toList();
        return new ExampleRow(
                LinePicture.of(
                        text, all, found.isEmpty() ? 0 : found.get(0).span().start(), columns, marks),
                outcome);
    }
}
