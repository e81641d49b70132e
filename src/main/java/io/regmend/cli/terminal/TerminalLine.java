package io.regmend.cli.terminal;

import io.regmend.syntax.Span;
import io.regmend.term.Label;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.List;

/** The stretch of a pattern or a text that stands on one line of the terminal. */
record TerminalLine(String source, Span span) {
    /** Leaves room for a heading in 80 columns. */
    private static final int WIDTH = 70;

    /** Breaks after each line feed and where a row is full. An empty source has one row. */
    static List<TerminalLine> split(String source) {
        List<TerminalLine> rows = new ArrayList<>();
        int start = 0;
        int used = 0;
        for (int at = 0; at < source.length(); at = source.offsetByCodePoints(at, 1)) {
            int columns = width(source, at);
            if (at > start && (used + columns > WIDTH || source.charAt(at - 1) == '\n')) {
                rows.add(new TerminalLine(source, new Span(start, at)));
                start = at;
                used = 0;
            }
            used += columns;
        }
        rows.add(new TerminalLine(source, new Span(start, source.length())));
        return rows;
    }

    /** The end of the source counts as a place in the last row. */
    boolean holds(int offset) {
        return span.contains(offset) || (offset == span.end() && offset == source.length());
    }

    Sentence symbols(List<Span> marks, Sentence.Style style) {
        List<Sentence.Run> runs = new ArrayList<>();
        StringBuilder pending = new StringBuilder();
        int at = span.start();
        while (at < span.end()) {
            boolean marked = isMarked(at, marks);
            for (; at < span.end() && isMarked(at, marks) == marked; at = source.offsetByCodePoints(at, 1)) {
                pending.append(glyph(source, at));
            }
            runs.add(new Sentence.Run(pending.toString(), marked ? style : Sentence.Style.PLAIN, 0));
            pending.setLength(0);
        }
        return new Sentence(runs);
    }

    /** A caret under every column of each mark, and one for an empty mark. Empty if no mark touches the row. */
    String carets(List<Span> marks) {
        StringBuilder carets = new StringBuilder();
        for (Span mark : marks) {
            if (holds(mark.start()) || mark.contains(span.start())) {
                int from = column(Math.max(mark.start(), span.start()));
                int to = Math.max(from + 1, column(Math.min(mark.end(), span.end())));
                padTo(to, carets).replace(from, to, "^".repeat(to - from));
            }
        }
        return carets.toString();
    }

    /** Each label's number under its first symbol. A number that would touch another drops to a lower line. */
    List<String> numbers(List<Label> labels) {
        List<StringBuilder> lines = new ArrayList<>();
        for (Label label : labels) {
            if (holds(label.span().start())) {
                int column = column(label.span().start());
                int line = 0;
                while (line < lines.size() && lines.get(line).length() >= column) {
                    line++;
                }
                if (line == lines.size()) {
                    lines.add(new StringBuilder());
                }
                padTo(column, lines.get(line)).append(label.number());
            }
        }
        return lines.stream().map(StringBuilder::toString).toList();
    }

    private int column(int offset) {
        int column = 0;
        for (int at = span.start(); at < offset; at = source.offsetByCodePoints(at, 1)) {
            column += width(source, at);
        }
        return column;
    }

    /** Printable ASCII takes a short cut, because it makes up most of any log. */
    private static int width(String source, int at) {
        char unit = source.charAt(at);
        return unit >= ' ' && unit <= '~' ? 1 : Columns.of(glyph(source, at));
    }

    /**
     * How a symbol is shown. A space gets a visible sign only at either end of the source, where it is easy to miss.
     */
    private static String glyph(String source, int at) {
        boolean innerSpace = source.charAt(at) == ' ' && at > 0 && at < source.length() - 1;
        return innerSpace ? " " : Visible.symbol(source.codePointAt(at));
    }

    private static boolean isMarked(int at, List<Span> marks) {
        for (Span mark : marks) {
            if (mark.contains(at)) {
                return true;
            }
        }
        return false;
    }

    private static StringBuilder padTo(int length, StringBuilder line) {
        return line.append(" ".repeat(Math.max(0, length - line.length())));
    }
}
