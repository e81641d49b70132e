package io.regmend.exchange.drawing;

import io.regmend.layout.Arrow;
import io.regmend.layout.Box;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.layout.StateShape;
import io.regmend.layout.Text;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A drawing as one {@code tikzpicture}. A drawing that is too large for TeX is cut into tiles, one picture each. */
final class Tikz {
    /** TeX points per unit of the drawing. At this scale, a name is about as large as a document's text. */
    private static final double SCALE = 0.7;

    private static final String STYLES = """
            \\begin{tikzpicture}[x=%1$spt, y=-%1$spt, line width=0.6pt, line join=round,
              every node/.style={inner sep=0pt, outer sep=0pt},
              edge/.style={-{Stealth[length=6pt, width=5pt, inset=0pt]}},
              plain/.style={fill=white}, guard/.style={fill=black!6}, trap/.style={fill=black!6, dashed},
              word/.style={anchor=base, font=\\ttfamily},
              long/.style={word, font=\\ttfamily\\small},
              small/.style={word, font=\\ttfamily\\footnotesize, text=black!75}]""";

    /**
     * The largest size of one picture, in units of the drawing. TeX's limit is 16,383 points, and TikZ adds lengths.
     */
    private static final double LARGEST = 10_000;

    /** The size of a tile, which fits on a page. */
    private static final double TILE_WIDTH = 480;

    private static final double TILE_HEIGHT = 700;

    /** The top left corner of the tile that is being written. */
    private Point origin = new Point(0, 0);

    private final SourceLines out = new SourceLines();

    private Tikz() {}

    static String of(Drawing drawing) {
        return new Tikz().write(drawing);
    }

    private String write(Drawing drawing) {
        out.line("%% %s", Messages.of("exchange").text("tikz.usage"));
        Box all = drawing.bounds();
        if (Stream.of(all.width(), all.height(), all.right(), all.bottom(), -all.left(), -all.top())
                .anyMatch(length -> length > LARGEST)) {
            tiles(drawing);
            return out.toString();
        }
        out.line(STYLES, SCALE);
        if (!drawing.start().isEmpty()) {
            arrow(drawing.start());
        }
        drawing.arrows().forEach(arrow -> {
            arrow(arrow.points());
            arrow.text().ifPresent(this::text);
        });
        drawing.nodes().forEach(this::state);
        Point foot = new Point(drawing.bounds().centre().x(), drawing.bounds().bottom() + Text.SMALL_SIZE);
        drawing.note().ifPresent(note -> text(new Text(note.text(), foot, Text.SMALL_SIZE)));
        out.line("\\end{tikzpicture}");
        return out.toString();
    }

    /** Writes the tiles in reading order. A tile without a state or a text is left out. */
    private void tiles(Drawing drawing) {
        Box all = drawing.bounds();
        for (double top = all.top(); top < all.bottom(); top += TILE_HEIGHT) {
            for (double left = all.left(); left < all.right(); left = cutAfter(left, drawing)) {
                Box tile = new Box(left, top, cutAfter(left, drawing), Math.min(all.bottom(), top + TILE_HEIGHT));
                if (drawing.nodes().stream().anyMatch(node -> node.box().overlaps(tile))
                        || drawing.labels().stream().anyMatch(text -> text.box().overlaps(tile))) {
                    tile(drawing, tile);
                }
            }
        }
        drawing.note().ifPresent(note -> out.line("%s", Latex.of(note.text())));
    }

    /** The right edge of the tile that starts at {@code left}. If possible, the edge does not cut through a state. */
    private static double cutAfter(double left, Drawing drawing) {
        double right = left + TILE_WIDTH;
        return drawing.nodes().stream()
                .map(node -> node.box().grown(Arrow.HEAD_LENGTH + 2))
                .filter(box -> box.left() < right && right < box.right() && box.left() > left + TILE_WIDTH / 2)
                .mapToDouble(Box::left)
                .min()
                .orElse(right);
    }

    private void tile(Drawing drawing, Box tile) {
        origin = new Point(tile.left(), tile.top());
        Box near = tile.grown(TILE_WIDTH);
        out.line("\\noindent");
        out.line(STYLES, SCALE);
        out.line("  \\clip (0,0) rectangle %s;", place(new Point(tile.right(), tile.bottom())));
        Stream.concat(Stream.of(drawing.start()), drawing.arrows().stream().map(Arrow::points))
                .filter(line -> !line.isEmpty()
                        && Box.around(line).grown(Arrow.HEAD_LENGTH).overlaps(tile))
                .forEach(line ->
                        arrow(line.stream().map(point -> nearer(point, near)).toList()));
        drawing.arrows().stream()
                .flatMap(arrow -> arrow.text().stream())
                .filter(text -> text.box().overlaps(tile))
                .forEach(this::text);
        drawing.nodes().stream()
                .filter(node -> node.box().grown(StateShape.RADIUS * 4).overlaps(tile))
                .forEach(this::state);
        out.line("\\end{tikzpicture}\\par");
    }

    /** Moves a distant point nearer, so that its coordinates stay within TeX's limit. It is clipped anyway. */
    private static Point nearer(Point point, Box near) {
        return new Point(
                Math.max(near.left(), Math.min(near.right(), point.x())),
                Math.max(near.top(), Math.min(near.bottom(), point.y())));
    }

    /** TikZ shortens the last segment for the head, so that segment must be longer than the head. */
    private void arrow(List<Point> line) {
        Point tip = line.get(line.size() - 1);
        int last = line.size() - 2;
        while (last > 0 && line.get(last).distance(tip) < Arrow.HEAD_LENGTH + 1) {
            last--;
        }
        String shaft = line.subList(0, last + 1).stream().map(this::place).collect(Collectors.joining(" -- "));
        out.line("  \\draw[edge] %s -- %s;", shaft, place(tip));
    }

    private void state(StateShape node) {
        outline(node, node.role().name().toLowerCase(Locale.ROOT), 0);
        if (node.accepting()) {
            outline(node, "solid", StateShape.RING_GAP);
        }
        node.name().forEach(this::text);
        node.caption().ifPresent(this::text);
    }

    private void outline(StateShape node, String style, double inset) {
        double corner = node.corner() - inset;
        if (node.width() == 2 * node.corner() && node.height() == node.width()) {
            out.line("  \\draw[%s] %s circle[radius=%s];", style, place(node.centre()), corner);
        } else {
            Point half = new Point(node.width() / 2 - inset, node.height() / 2 - inset);
            out.line(
                    "  \\draw[%s, rounded corners=%spt] %s rectangle %s;",
                    style,
                    corner * SCALE,
                    place(node.centre().minus(half)),
                    place(node.centre().plus(half)));
        }
    }

    private void text(Text text) {
        String style = text.size() <= Text.SMALL_SIZE ? "small" : text.size() <= Text.LONG_NAME_SIZE ? "long" : "word";
        String escaped = Latex.of(text.text());
        out.line(
                "  \\node[%s] at %s {%s};", style, place(new Point(text.centre().x(), text.baseline())), escaped);
    }

    private String place(Point point) {
        return SourceLines.format("(%s,%s)", point.x() - origin.x(), point.y() - origin.y());
    }
}
