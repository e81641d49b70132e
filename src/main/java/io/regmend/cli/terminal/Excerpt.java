package io.regmend.cli.terminal;

import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** A pattern or a text as lines of the terminal. A long one is cut down to the rows round the places of interest. */
public final class Excerpt {
    private static final Messages WORDS = Messages.of("cli");

    /** A source of up to this many rows is shown whole. */
    private static final int MOST_ROWS = 8;

    private final String source;
    private final List<TerminalLine> rows;

    public Excerpt(String source) {
        this.source = source;
        this.rows = TerminalLine.split(source);
    }

    /** Whether the source is shown exactly as it is, so that the user can copy it. */
    public boolean isVerbatim() {
        return rows.get(0).symbols(List.of(), Sentence.Style.PLAIN).text().equals(source);
    }

    /** The lines with carets under the marks. If not all marks fit, the first ones in the list are shown. */
    public List<Sentence> marked(List<Span> marks, Sentence.Style style) {
        return lines(marks, (row, lines) -> {
            lines.add(row.symbols(marks, style));
            String carets = row.carets(marks);
            if (!carets.isEmpty()) {
                lines.add(Sentence.of(carets, style, 0));
            }
        });
    }

    /** The lines with the number of each label beneath it. */
    public List<Sentence> numbered(List<Label> labels, List<Span> ofInterest) {
        return lines(ofInterest, (row, lines) -> {
            lines.add(row.symbols(List.of(), Sentence.Style.PLAIN));
            row.numbers(labels).stream().map(Sentence::plain).forEach(lines::add);
        });
    }

    private List<Sentence> lines(List<Span> ofInterest, BiConsumer<TerminalLine, List<Sentence>> writer) {
        List<Sentence> lines = new ArrayList<>();
        int shown = 0;
        for (int index : rowsRound(ofInterest)) {
            TerminalLine row = rows.get(index);
            addGap(shown, row.span().start(), lines);
            writer.accept(row, lines);
            shown = row.span().end();
        }
        addGap(shown, source.length(), lines);
        return lines;
    }

    /** The row in which each place starts, with the one before it for context. */
    private NavigableSet<Integer> rowsRound(List<Span> places) {
        NavigableSet<Integer> chosen = new TreeSet<>();
        if (rows.size() <= MOST_ROWS || places.isEmpty()) {
            IntStream.range(0, Math.min(rows.size(), MOST_ROWS)).forEach(chosen::add);
            return chosen;
        }
        for (int i = 0; i < places.size() && chosen.size() + 2 <= MOST_ROWS; i++) {
            int index = 0;
            while (!rows.get(index).holds(places.get(i).start())) {
                index++;
            }
            chosen.add(Math.max(0, index - 1));
            chosen.add(index);
        }
        return chosen;
    }

    private void addGap(int from, int to, List<Sentence> lines) {
        if (from < to) {
            lines.add(WORDS.sentence("excerpt.gap", source.codePointCount(from, to)));
        }
    }
}
