package io.regmend.ui.steps;

import io.regmend.match.Failure;
import io.regmend.match.Match;
import io.regmend.match.MatchesInText;
import io.regmend.symbols.SymbolUnit;
import io.regmend.syntax.Ends;
import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.trace.Trace;
import io.regmend.ui.model.SearchMatches;
import java.util.Arrays;
import java.util.List;

/** A text as a row of places, one for each symbol, with the matches that a search finds in it. Immutable. */
final class Tape {
    /** How many characters of a very long line are kept on each side of a trace. */
    private static final int SURROUNDINGS = 400;

    private final String text;
    private final SymbolUnit unit;
    private final SearchMatches found;

    /** Where each place starts in the text, and then the text's end. */
    private final int[] offsets;

    /** A tape for one part of the text. Its places are counted from the start of that part. */
    Tape(String text, Span part, SymbolUnit unit, SearchMatches found) {
        this.unit = unit;
        this.text = text;
        this.found = found;
        offsets = new int[(int) unit.symbols(part.of(text)).count() + 1];
        offsets[0] = part.start();
        for (int place = 1; place < offsets.length; place++) {
            offsets[place] = unit.advance(text, offsets[place - 1], 1);
        }
    }

    /** The lines of a long text that a trace goes through, with the matches on them. */
    static Tape around(Trace trace, MatchesInText all) {
        Span read = new Span(
                trace.start(), trace.failure().map(Failure::at).orElseGet(() -> trace.position(trace.lastStep())));
        Span part = LineStarts.around(trace.text(), read, SURROUNDINGS);
        List<Match> matches = all
                .matches()
                .subList(all.firstEndingFrom(part.start()), all.matches().size())
                .stream()
                .takeWhile(match -> match.span().start() < part.end())
                .limit(SearchMatches.MOST)
                .toList();
        return new Tape(trace.text(), part, trace.expression().unit(), new SearchMatches(matches, false));
    }

    Span part() {
        return new Span(offsets[0], offsets[symbolCount()]);
    }

    SearchMatches found() {
        return found;
    }

    int symbolCount() {
        return offsets.length - 1;
    }

    /** The number of places. An empty match after the last symbol needs a place of its own. */
    int length() {
        return symbolCount() + (cover(symbolCount()).emptyBefore() ? 1 : 0);
    }

    int symbol(int place) {
        return unit.at(text, offsets[place]);
    }

    int offsetOf(int place) {
        return offsets[place];
    }

    int placeAt(int offset) {
        int place = Arrays.binarySearch(offsets, offset);
        return place >= 0 ? place : -place - 2;
    }

    /** How the matches lie over a place. Linear in the matches, which are at most {@link SearchMatches#MOST}. */
    TapeCell.Cover cover(int place) {
        int offset = offsets[place];
        boolean emptyBefore = false;
        for (int index = 0; index < found.matches().size(); index++) {
            Span span = found.matches().get(index).span();
            emptyBefore |= span.equals(Span.at(offset));
            if (span.contains(offset) && place < symbolCount()) {
                return new TapeCell.Cover(
                        index + 1,
                        Ends.BOTH.inner(span.start() == offset, span.end() <= offsets[place + 1]),
                        emptyBefore);
            }
        }
        return new TapeCell.Cover(0, Ends.NEITHER, emptyBefore);
    }
}
