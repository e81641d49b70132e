package io.regmend.ui.text;

import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.words.Visible;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The part of a text that is in the editor, in the form that the editor needs. The editor takes memory for each line,
 * and quadratic time for a long one. So it gets only a slice of a long text, and gets a long line in pieces.
 */
final class TextSlice {
    /** Stands for the CR of a CR LF, which the editor would drop. */
    static final char RETURN_SIGN = '⇤';

    private static final int MOST_CHARACTERS = 120_000;
    private static final int MOST_PARAGRAPHS = 3_000;
    private static final int LONGEST_PARAGRAPH = 1_000;

    private final String text;
    private final String shown;

    /** Where each paragraph starts in the text, and then where the slice ends. */
    private final int[] starts;

    /** Where each paragraph starts in the shown text, and then where that ends. */
    private final int[] shownStarts;

    /** The line number of each paragraph, from 1. It is 0 for a paragraph that continues a long line. */
    private final int[] lines;

    /** The slice that begins with the paragraph at an offset. Linear in the text before it. */
    TextSlice(String text, int offset) {
        this.text = text;
        int at = 0;
        int line = 1;
        for (int next = paragraphEnd(0); next <= offset && next < text.length(); next = paragraphEnd(next)) {
            line += LineStarts.endsLine(text, next - 1) ? 1 : 0;
            at = next;
        }
        int first = at;
        IntStream.Builder inText = IntStream.builder();
        IntStream.Builder inShown = IntStream.builder();
        IntStream.Builder numbers = IntStream.builder();
        StringBuilder out = new StringBuilder();
        for (int count = 1; ; count++) {
            int end = paragraphEnd(at);
            boolean broken = end > at && LineStarts.endsLine(text, end - 1);
            inText.add(at);
            inShown.add(out.length());
            numbers.add(at == 0 || LineStarts.endsLine(text, at - 1) ? line : 0);
            for (int i = at; i < (broken ? end - 1 : end); i++) {
                out.append(shapeOf(text.charAt(i)));
            }
            at = broken ? end - 1 : end;
            if (at == text.length() || count == MOST_PARAGRAPHS || at - first > MOST_CHARACTERS) {
                break;
            }
            out.append('\n');
            line += broken ? 1 : 0;
            at = end;
        }
        shown = out.toString();
        starts = inText.add(at).build().toArray();
        shownStarts = inShown.add(out.length()).build().toArray();
        lines = numbers.build().toArray();
    }

    /** The slice that has an offset near its middle. A short text is one slice. */
    static TextSlice around(String text, int offset) {
        TextSlice first = new TextSlice(text, 0);
        if (first.isWhole()) {
            return first;
        }
        int start = offset;
        for (int breaks = 0;
                start > 0 && offset - start < MOST_CHARACTERS / 2 && breaks < MOST_PARAGRAPHS / 2;
                start--) {
            breaks += LineStarts.endsLine(text, start - 1) ? 1 : 0;
        }
        return new TextSlice(text, start);
    }

    String text() {
        return text;
    }

    String shown() {
        return shown;
    }

    Span span() {
        return new Span(starts[0], starts[lines.length]);
    }

    boolean isWhole() {
        return span().length() == text.length();
    }

    int paragraphs() {
        return lines.length;
    }

    /** A paragraph's line number. It is 0 if the paragraph continues a line, or does not exist. */
    int lineOf(int paragraph) {
        return paragraph >= 0 && paragraph < lines.length ? lines[paragraph] : 0;
    }

    int lastLine() {
        return Arrays.stream(lines).max().orElse(1);
    }

    int startOf(int paragraph) {
        return starts[Math.min(paragraph, lines.length)];
    }

    /** The paragraph of an offset in the text, or the nearest. */
    int paragraphAt(int offset) {
        return indexIn(starts, offset);
    }

    int inText(int position) {
        int paragraph = indexIn(shownStarts, position);
        return starts[paragraph] + position - shownStarts[paragraph];
    }

    /** The position in the shown text of an offset. An offset outside the slice goes to the slice's nearer end. */
    int inShown(int offset) {
        int paragraph = paragraphAt(offset);
        return Math.max(0, Math.min(shownStarts[paragraph] + offset - starts[paragraph], shown.length()));
    }

    /** Gives an invisible symbol a sign. That also keeps the font from joining its neighbours and miscounting them. */
    private static char shapeOf(char symbol) {
        if (symbol == '\t' || Character.isSurrogate(symbol) || (symbol >= ' ' && symbol <= '~')) {
            return symbol;
        }
        boolean unseen = Visible.isInvisible(symbol)
                || Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(symbol));
        return symbol == '\r' ? RETURN_SIGN : !unseen ? symbol : Character.isSpaceChar(symbol) ? '⍽' : '⋄';
    }

    private int indexIn(int[] sorted, int value) {
        int index = Arrays.binarySearch(sorted, 0, lines.length, value);
        return index >= 0 ? index : Math.max(0, -index - 2);
    }

    /** A paragraph ends after its line break, or where a long line is cut. A cut never splits a symbol or a CR LF. */
    private int paragraphEnd(int start) {
        for (int at = start; at < text.length(); at++) {
            if (LineStarts.endsLine(text, at)) {
                return at + 1;
            } else if (at - start >= LONGEST_PARAGRAPH
                    && !Character.isLowSurrogate(text.charAt(at))
                    && text.charAt(at) != '\r') {
                return at;
            }
        }
        return text.length();
    }
}
