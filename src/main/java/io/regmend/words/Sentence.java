package io.regmend.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A line of text, made of <em>runs</em> that each have one style. The window shows the styles as fonts and colours, and
 * a terminal shows what it can of them.
 */
public record Sentence(List<Run> runs) {
    public static final Sentence EMPTY = new Sentence(List.of());

    /** What a run is. All but {@code PLAIN} are pieces of a pattern or a text, and are set in a fixed-width font. */
    public enum Style {
        PLAIN,
        CODE,
        /** The place at fault. */
        FAULT,
        /** What a fix adds. */
        CHANGE,
        /** The symbol that a faulty derivative crosses out. */
        STRUCK
    }

    /** A piece of one style. {@code label} is the number of the label that it stands for, or 0. */
    public record Run(String text, Style style, int label) {}

    public Sentence {
        runs = runs.stream().filter(run -> !run.text().isEmpty()).toList();
    }

    public static Sentence of(String text, Style style, int label) {
        return new Sentence(List.of(new Run(text, style, label)));
    }

    public static Sentence plain(String text) {
        return of(text, Style.PLAIN, 0);
    }

    public static Sentence code(String text) {
        return of(text, Style.CODE, 0);
    }

    /** An author's text, in which code stands between backquotes. */
    public static Sentence marked(String text) {
        String[] parts = text.split("`", -1);
        return join(
                "",
                IntStream.range(0, parts.length)
                        .mapToObj(i -> i % 2 == 0 ? plain(parts[i]) : written(parts[i]))
                        .toList());
    }

    /**
     * Code that an author wrote. A symbol followed by a combining stroke, as in y̸, becomes a crossed-out run, because
     * fonts draw that stroke badly.
     */
    public static Sentence written(String code) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (int stroke = code.indexOf('\u0338', 1); stroke > from; stroke = code.indexOf('\u0338', from + 1)) {
            int symbol = code.offsetByCodePoints(stroke, -1);
            runs.add(new Run(code.substring(from, symbol), Style.CODE, 0));
            runs.add(new Run(code.substring(symbol, stroke), Style.STRUCK, 0));
            from = stroke + 1;
        }
        runs.add(new Run(code.substring(from), Style.CODE, 0));
        return new Sentence(runs);
    }

    public static Sentence fault(String text) {
        return of(text, Style.FAULT, 0);
    }

    public static Sentence join(String separator, List<Sentence> parts) {
        List<Run> runs = new ArrayList<>();
        for (Sentence part : parts) {
            if (!runs.isEmpty() && !part.runs.isEmpty()) {
                runs.add(new Run(separator, Style.PLAIN, 0));
            }
            runs.addAll(part.runs);
        }
        return new Sentence(runs);
    }

    public Sentence then(Sentence next) {
        return join("", List.of(this, next));
    }

    /** The words without their styles. */
    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    /** The words with quotes around each piece of code, for a place that has only one font. */
    public String quoting() {
        return runs.stream()
                .map(run -> run.style() == Style.PLAIN ? run.text() : "“" + run.text() + "”")
                .collect(Collectors.joining())
                .replace("”“", "");
    }

    @Override
    public String toString() {
        return text();
    }
}
