package io.regmend.cli.terminal;

import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes lines as UTF-8. Control characters are shown as visible signs, so a user's text cannot send commands to the
 * terminal. If the stream fails, {@link UncheckedIOException} is thrown.
 */
public final class Printer {
    private static final String ORANGE = "\033[1;38;5;166m";
    private static final String BLUE = "\033[1;38;5;32m";
    private static final String BOLD = "\033[1m";
    private static final String RESET = "\033[0m";

    /** Crosses out the symbol before it. */
    private static final String LONG_SOLIDUS_OVERLAY = Character.toString(0x338);

    private final OutputStream out;
    private final boolean colour;

    public Printer(OutputStream out, boolean colour) {
        this.out = out;
        this.colour = colour;
    }

    public void blank() {
        write("");
    }

    public void line(Sentence sentence) {
        write("", sentence);
    }

    /** Lines that start in one column, with a heading to the left of the first. */
    public void block(String heading, int column, List<Sentence> lines) {
        String margin = heading + " ".repeat(Math.max(0, column - Columns.of(heading)));
        for (Sentence line : lines) {
            write(line.runs().isEmpty() ? margin.stripTrailing() : margin, line);
            margin = " ".repeat(Columns.of(margin));
        }
    }

    /** A text to be copied: it keeps its tabs, spaces and line feeds. */
    public void verbatim(String text) {
        write(drawn(text, " \t\n"));
    }

    /** Writes a pattern exactly, for a script to read. Only on a terminal are invisible symbols replaced by signs. */
    public void result(String pattern) {
        write(colour ? drawn(pattern, " \t\n") : pattern);
    }

    private String styled(Sentence.Run run) {
        String text = drawn(run.text(), " ");
        return switch (run.style()) {
            case PLAIN -> text;
            case CODE -> coloured(BOLD, text);
            case FAULT -> coloured(ORANGE, text);
            case CHANGE -> coloured(BLUE, text);
            case STRUCK -> coloured(ORANGE, struck(text));
        };
    }

    private String coloured(String escape, String text) {
        return colour ? escape + text + RESET : text;
    }

    private static String struck(String text) {
        return text.codePoints()
                .mapToObj(symbol -> Character.toString(symbol) + LONG_SOLIDUS_OVERLAY)
                .collect(Collectors.joining());
    }

    private static String drawn(String text, String kept) {
        StringBuilder drawn = new StringBuilder();
        int copied = 0;
        int at = 0;
        while (at < text.length()) {
            int symbol = text.codePointAt(at);
            int next = at + Character.charCount(symbol);
            if (Visible.isInvisible(symbol) && kept.indexOf(symbol) < 0) {
                drawn.append(text, copied, at).append(Visible.symbol(symbol));
                copied = next;
            }
            at = next;
        }
        return copied == 0 ? text : drawn.append(text, copied, text.length()).toString();
    }

    private void write(String margin, Sentence sentence) {
        StringBuilder line = new StringBuilder(drawn(margin, " "));
        sentence.runs().forEach(run -> line.append(styled(run)));
        write(line.toString());
    }

    private void write(String line) {
        try {
            out.write((line + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }
}
