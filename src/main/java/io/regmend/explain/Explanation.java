package io.regmend.explain;

import io.regmend.rewrite.Focus;
import io.regmend.syntax.Span;
import io.regmend.words.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A part of a pattern in plain words, with the parts inside it.
 *
 * @param code the part as it was typed, cut if it is long
 */
public record Explanation(Span span, String code, Sentence words, List<Explanation> parts) {
    /** One line of the explanation. {@code depth} says how far it is indented. */
    public record Line(Explanation part, int depth) {}

    /** The parts at the top level, in order. */
    public static List<Explanation> of(Focus focus) {
        return new Explainer(focus.tree()).inRow(focus.node());
    }

    /** Flattens the tree into lines. Each part comes before the parts inside it. */
    public static List<Line> lines(List<Explanation> parts) {
        List<Line> lines = new ArrayList<>();
        parts.forEach(part -> part.addLines(0, lines));
        return lines;
    }

    /** The innermost part at an offset of the pattern. */
    public static Optional<Explanation> at(List<Explanation> parts, int offset) {
        return parts.stream()
                .filter(part -> part.span.contains(offset))
                .findFirst()
                .map(outer -> at(outer.parts, offset).orElse(outer));
    }

    private void addLines(int depth, List<Line> lines) {
        lines.add(new Line(this, depth));
        parts.forEach(part -> part.addLines(depth + 1, lines));
    }
}
