package io.regmend.ui.parts;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.syntax.Span;
import io.regmend.ui.model.Highlight;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.VLineTo;

/** The highlights behind a text. All of one kind and colour are one shape, so a thousand cost little more than one. */
public final class HighlightLayer extends Group {
    private static final double LINE = 1.5;
    private static final double EMPTY_WIDTH = 2;
    private static final double DOT = 5;

    /** These kinds also get a line under or through the text, so that colour is never the only cue. */
    private static final Set<Highlight.Kind> UNDERLINED = EnumSet.of(
            Highlight.Kind.MATCH,
            Highlight.Kind.CHANGE,
            Highlight.Kind.WANTED,
            Highlight.Kind.UNWANTED,
            Highlight.Kind.FAULT);

    private record Look(Highlight.Kind kind, int group, boolean line) {}

    /** The shapes in drawing order, so that an inner group lies over an outer one, and each line over every fill. */
    private final Map<Look, Path> shapes = new TreeMap<>(
            Comparator.comparing(Look::line).thenComparing(Look::kind).thenComparing(Look::group));

    public HighlightLayer() {
        setManaged(false);
        setAutoSizeChildren(false);
        setMouseTransparent(true);
    }

    /** {@code boxes} says where a span is, with one box for each row that it touches. */
    public void draw(List<Highlight> highlights, Function<Span, List<Bounds>> boxes) {
        Map<Look, List<PathElement>> outlines = new HashMap<>();
        for (Highlight mark : highlights) {
            List<PathElement> fill =
                    outlines.computeIfAbsent(new Look(mark.kind(), mark.group(), false), look -> new ArrayList<>());
            List<PathElement> line = UNDERLINED.contains(mark.kind())
                    ? outlines.computeIfAbsent(new Look(mark.kind(), 0, true), look -> new ArrayList<>())
                    : new ArrayList<>();
            boxes.apply(mark.span()).forEach(box -> outline(mark, box, fill, line));
        }
        if (!shapes.keySet().containsAll(outlines.keySet())) {
            outlines.keySet().forEach(look -> shapes.computeIfAbsent(look, HighlightLayer::shape));
            getChildren().setAll(shapes.values());
            applyCss();
        }
        shapes.forEach((look, shape) -> {
            if (outlines.containsKey(look) || !shape.getElements().isEmpty()) {
                shape.getElements().setAll(outlines.getOrDefault(look, List.of()));
            }
        });
    }

    /** Adds the outline of one box. It ends a pixel early, to part it from a neighbour of the same colour. */
    private static void outline(Highlight mark, Bounds box, List<PathElement> fill, List<PathElement> line) {
        double left = Math.rint(box.getMinX());
        double top = Math.rint(box.getMinY());
        double width = Math.max(
                EMPTY_WIDTH, Math.rint(box.getMaxX()) - left - (mark.kind() == Highlight.Kind.POINTED ? 0 : 1));
        double height = Math.rint(box.getHeight());
        if (mark.kind() == Highlight.Kind.BREAKPOINT) {
            rectangle(fill, box.getCenterX() - DOT / 2, top + height, DOT, DOT);
        } else if (mark.span().isEmpty()) {
            rectangle(line, left - 1, top, EMPTY_WIDTH, height);
        } else {
            rectangle(fill, left, top, width, height);
            rectangle(
                    line,
                    left,
                    mark.kind() == Highlight.Kind.UNWANTED ? top + Math.rint(height / 2) : top + height - 1,
                    width,
                    LINE);
        }
    }

    private static void rectangle(List<PathElement> path, double x, double y, double width, double height) {
        Collections.addAll(
                path,
                new MoveTo(x, y),
                new HLineTo(x + width),
                new VLineTo(y + height),
                new HLineTo(x),
                new ClosePath());
    }

    private static Path shape(Look look) {
        String colour = look.kind == Highlight.Kind.GROUP ? Highlight.colourOf(look.group) : styleOf(look.kind);
        return styled(new Path(), look.line ? "underline" : "highlight", colour);
    }
}
