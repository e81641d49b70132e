package io.regmend.ui.model;

import io.regmend.syntax.Span;
import io.regmend.words.Visible;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * A part of a text as it is drawn on one line: cut to fit, with its invisible symbols given a shape.
 *
 * @param highlights with spans in the drawn text
 * @param origins for each drawn character, its offset in the real text
 */
public record LinePicture(String text, List<Highlight> highlights, List<Integer> origins) {
    public static final LinePicture EMPTY = new LinePicture("", List.of(), List.of());
    private static final String ELLIPSIS = "…";
    private static final int FEWEST_COLUMNS = 10;

    /** How many characters stay in view after the focus. */
    private static final int AFTER_FOCUS = 6;

    /**
     * Makes the picture of a line. If it is wider than {@code columns}, it is cut so that the offset {@code focus} is
     * in view. The cut moves a page at a time, so that the line stands still while the focus walks along it.
     */
    public static LinePicture of(String text, Span line, int focus, int columns, List<Highlight> highlights) {
        int room = Math.max(FEWEST_COLUMNS, columns) - 2;
        int page = room / 2;
        int beyond = Math.min(focus + AFTER_FOCUS, line.end()) - line.start() - room;
        int from = beyond <= 0
                ? line.start()
                : Math.min(Math.min(line.start() + (beyond + page - 1) / page * page, line.end() - room), focus);
        from -= from > line.start() && Character.isLowSurrogate(text.charAt(from)) ? 1 : 0;
        StringBuilder drawn = new StringBuilder(from > line.start() ? ELLIPSIS : "");
        List<Integer> origins = new ArrayList<>(Collections.nCopies(drawn.length(), from - 1));
        int to = from;
        for (int column = 0; to < line.end() && (column < room || to <= focus); ) {
            int symbol = text.codePointAt(to);
            String shape = isPlain(text, line, to, highlights) ? Character.toString(symbol) : Visible.symbol(symbol);
            drawn.append(shape);
            origins.addAll(Collections.nCopies(shape.length(), to));
            column += shape.codePointCount(0, shape.length());
            to += Character.charCount(symbol);
        }
        Span shown = new Span(from, to);
        List<Highlight> placed = highlights.stream()
                .filter(mark -> mark.span().isEmpty()
                        ? shown.contains(mark.span())
                        : mark.span().start() < shown.end() && mark.span().end() > shown.start())
                .map(mark -> mark.at(new Span(
                        indexOf(Math.max(mark.span().start(), shown.start()), origins),
                        indexOf(mark.span().end(), origins))))
                .toList();
        return new LinePicture(drawn + (to < line.end() ? ELLIPSIS : ""), placed, origins);
    }

    /** Appends a highlighted sign that stands for no symbol of the text. */
    public LinePicture then(String sign, Highlight.Kind kind) {
        Highlight mark = Highlight.of(new Span(text.length(), text.length() + sign.length()), kind);
        return new LinePicture(
                text + sign, Stream.concat(highlights.stream(), Stream.of(mark)).toList(), origins);
    }

    /** Adds a highlight whose span is in the real text. An empty one is left out. */
    public LinePicture with(Highlight mark) {
        Highlight placed = mark.at(new Span(
                indexOf(mark.span().start(), origins), indexOf(mark.span().end(), origins)));
        return placed.span().isEmpty()
                ? this
                : new LinePicture(
                        text,
                        Stream.concat(highlights.stream(), Stream.of(placed)).toList(),
                        origins);
    }

    /** The drawn text under each highlight of a kind. */
    public List<String> marked(Highlight.Kind kind) {
        return highlights.stream()
                .filter(mark -> mark.kind() == kind)
                .map(mark -> mark.span().of(text))
                .toList();
    }

    /**
     * Whether a symbol is drawn as itself. A space gets a sign where it could be overlooked: alone at the start of the
     * line, at the line's end, and where it is at fault.
     */
    private static boolean isPlain(String text, Span line, int at, List<Highlight> highlights) {
        if (text.charAt(at) != ' ') {
            return !Visible.isInvisible(text.codePointAt(at));
        }
        boolean indents = text.startsWith("  ", at);
        return (at > line.start() || indents)
                && at + 1 < line.end()
                && highlights.stream()
                        .noneMatch(mark -> mark.kind() == Highlight.Kind.FAULT
                                && mark.span().contains(at));
    }

    private static int indexOf(int offset, List<Integer> origins) {
        int index = Collections.binarySearch(origins, offset);
        while (index > 0 && origins.get(index - 1) == offset) {
            index--;
        }
        return index >= 0 ? index : -index - 1;
    }
}
