package io.regmend.exchange.drawing;

import io.regmend.layout.Drawing;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The text formats for the drawing of an automaton. All are black on white, for slides and papers. */
public enum GraphFormat {
    SVG,
    DOT,
    TIKZ;

    /** The format that the suffix of a file's name stands for. */
    public static Optional<GraphFormat> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> format.suffixes().stream().anyMatch(lower::endsWith))
                .findFirst();
    }

    /** The suffixes of the format, with their dots. The usual one comes first. */
    public List<String> suffixes() {
        return switch (this) {
            case SVG -> List.of(".svg");
            case DOT -> List.of(".dot", ".gv");
            case TIKZ -> List.of(".tex", ".tikz");
        };
    }

    public String write(Drawing drawing) {
        return switch (this) {
            case SVG -> Svg.of(drawing);
            case DOT -> Dot.of(drawing);
            case TIKZ -> Tikz.of(drawing);
        };
    }
}
