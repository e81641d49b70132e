package io.regmend.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Where the lines of a text begin. Lines count from 0. */
public final class LineStarts {
    private final String text;
    private final int[] starts;

    /** The first line starts at 0, and each other after a line break. */
    public LineStarts(String text, int[] starts) {
        this.text = text;
        this.starts = starts;
    }

    /** A line ends in LF, CR LF or CR. Linear in the text. */
    public static LineStarts of(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        int feed = text.indexOf('\n');
        int lone = loneReturn(text, 0);
        while (feed >= 0 || lone >= 0) {
            if (lone < 0 || (feed >= 0 && feed < lone)) {
                starts.add(feed + 1);
                feed = text.indexOf('\n', feed + 1);
            } else {
                starts.add(lone + 1);
                lone = loneReturn(text, lone + 1);
            }
        }
        return new LineStarts(text, starts.build().toArray());
    }

    private static int loneReturn(String text, int from) {
        int at = text.indexOf('\r', from);
        while (at >= 0 && !endsLine(text, at)) {
            at = text.indexOf('\r', at + 1);
        }
        return at;
    }

    /** Whether the character at an offset is the last of a line break. */
    public static boolean endsLine(String text, int offset) {
        char sign = text.charAt(offset);
        return sign == '\n' || (sign == '\r' && !text.startsWith("\n", offset + 1));
    }

    /** Widens a part of a text to whole lines with their breaks, by at most {@code most} characters on each side. */
    public static Span around(String text, Span part, int most) {
        int start = part.start();
        while (start > 0 && part.start() - start < most && !endsLine(text, start - 1)) {
            start -= Character.charCount(text.codePointBefore(start));
        }
        int end = part.end();
        while (end < text.length() && end - part.end() < most && (end == part.end() || !endsLine(text, end - 1))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return new Span(start, end);
    }

    public int count() {
        return starts.length;
    }

    public int lineOf(int offset) {
        int index = Arrays.binarySearch(starts, offset);
        return index >= 0 ? index : -index - 2;
    }

    /** The span of a line, without its line break. */
    public Span span(int line) {
        if (line + 1 == starts.length) {
            return new Span(starts[line], text.length());
        }
        int end = starts[line + 1] - 1;
        return new Span(starts[line], end > starts[line] && text.startsWith("\r\n", end - 1) ? end - 1 : end);
    }
}
