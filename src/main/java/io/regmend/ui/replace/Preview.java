package io.regmend.ui.replace;

import io.regmend.limits.Budget;
import io.regmend.match.Match;
import io.regmend.match.MatchesInText;
import io.regmend.match.ReplacedText;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.syntax.literal.Replacement;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.LinePicture;
import io.regmend.ui.model.Listing;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text after replacing, line by line.
 *
 * @param changed the lines that a replacement touches
 * @param insertions the places of the replacements, as matches in the new text
 */
public record Preview(LineStarts lines, List<Integer> changed, MatchesInText insertions) {
    static Preview of(Listing listing, Replacement replacement, Budget budget) {
        ReplacedText replaced = ReplacedText.of(listing.found(), replacement, budget);
        LineStarts lines = LineStarts.of(replaced.text());
        BitSet changed = new BitSet();
        replaced.insertions()
                .forEach(span -> changed.set(
                        lines.lineOf(span.start()), lines.lineOf(Math.max(span.start(), span.end() - 1)) + 1));
        List<Match> places = replaced.insertions().stream()
                .map(span -> new Match(span.start(), span.end()))
                .toList();
        return new Preview(
                lines, changed.stream().boxed().toList(), new MatchesInText(replaced.text(), places, Optional.empty()));
    }

    public String text() {
        return insertions.text();
    }

    /** The picture of a line. A long one is cut to show the change of this match, or else the line's first change. */
    public LinePicture picture(int line, int match, int columns) {
        Span span = lines.span(line);
        int focus = match >= 0
                        && match < insertions.matches().size()
                        && span.contains(insertions.matches().get(match).span().start())
                ? insertions.matches().get(match).span().start()
                : -1;
        List<Highlight> marks = insertions
                .matches()
                .subList(
                        insertions.firstEndingFrom(Math.max(span.start(), focus - columns)),
                        insertions.matches().size())
                .stream()
                .takeWhile(place -> place.span().start() <= span.end())
                .filter(place -> place.span().isEmpty() || place.span().end() > span.start())
                .limit(2L * columns)
                .map(place -> Highlight.of(place.span(), Highlight.Kind.CHANGE))
                .toList();
        return LinePicture.of(
                text(),
                span,
                focus >= 0 || marks.isEmpty()
                        ? Math.max(span.start(), focus)
                        : Math.max(span.start(), marks.get(0).span().start()),
                columns,
                marks);
    }

    /** Ignores the text, because comparing two long texts would take longer than drawing a few lines again. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Preview preview && lines.equals(preview.lines);
    }

    @Override
    public int hashCode() {
        return lines.hashCode();
    }
}
