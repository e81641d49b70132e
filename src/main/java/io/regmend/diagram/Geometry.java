package io.regmend.diagram;

import io.regmend.layout.Box;
import io.regmend.layout.Point;
import io.regmend.layout.Text;
import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The geometry of a diagram: a station, and the ways to put sections together. */
final class Geometry {
    private static final double HALF_HEIGHT = 11;
    private static final double PADDING = 7;
    private static final double GAP = 10;
    private static final double ROW_GAP = 6;

    /** The room on either side for the bends of a branch or a loop. */
    private static final double BEND = 18;

    private static final double CAPTION_HEIGHT = 14;
    private static final double FRAME_PADDING = 5;

    /** The width of words as a share of the width of code, whose font is wider. */
    private static final double WORDS_SHARE = 0.92;

    private Geometry() {}

    /** A station. {@code texts} has the text to show for each of the {@code labels}. */
    static Section station(Diagram.Station.Kind kind, List<String> texts, List<Integer> labels) {
        boolean literal = kind == Diagram.Station.Kind.LITERAL;
        double[] widths = texts.stream()
                .mapToDouble(text -> widthOf(text, Diagram.FONT_SIZE) * (literal ? 1 : WORDS_SHARE))
                .toArray();
        double padding = literal ? PADDING : PADDING + 2;
        double inner = Arrays.stream(widths).sum();
        double width = Math.ceil(inner + 2 * padding);
        return new Section(width, HALF_HEIGHT, HALF_HEIGHT, (yard, entry, at) -> {
            Box box = new Box(at.x(), at.y() - HALF_HEIGHT, at.x() + width, at.y() + HALF_HEIGHT);
            List<Diagram.Stop> stops = new ArrayList<>();
            double left = at.x() + (width - inner) / 2;
            for (int i = 0; i < widths.length; i++) {
                Box part = widths.length == 1 ? box : new Box(left, box.top(), left + widths[i], box.bottom());
                stops.add(new Diagram.Stop(labels.get(i), part));
                left += widths[i];
            }
            int exit = yard.junction();
            yard.stations.add(new Diagram.Station(kind, box, String.join("", texts), stops, entry, exit));
            return exit;
        });
    }

    static Section row(List<Section> all) {
        List<Section> sections =
                all.stream().filter(section -> section.width() > 0).toList();
        if (sections.size() <= 1) {
            return sections.isEmpty() ? Section.NONE : sections.get(0);
        }
        double width =
                sections.stream().mapToDouble(section -> section.width() + GAP).sum() - GAP;
        return new Section(width, most(sections, Section::up), most(sections, Section::down), (yard, entry, at) -> {
            int junction = entry;
            double x = at.x();
            for (Section section : sections) {
                if (x > at.x()) {
                    junction = yard.lay(junction, x - GAP, at.y(), x, at.y());
                }
                junction = section.build(yard, junction, x, at.y());
                x += section.width() + GAP;
            }
            return junction;
        });
    }

    /**
     * Stacks the sections, with the first on top. The line comes in at the height of branch number {@code level}. A
     * level of 0.5 is halfway between the first two branches.
     */
    static Section branches(List<Section> sections, double level) {
        double[] heights = new double[sections.size()];
        for (int i = 1; i < heights.length; i++) {
            heights[i] = heights[i - 1]
                    + Math.max(
                            2 * ROW_GAP,
                            sections.get(i - 1).down()
                                    + ROW_GAP
                                    + sections.get(i).up());
        }
        double line = Math.rint((heights[(int) Math.floor(level)] + heights[(int) Math.ceil(level)]) / 2);
        double width = most(sections, Section::width) + 2 * BEND;
        double down =
                heights[heights.length - 1] + sections.get(heights.length - 1).down() - line;
        return new Section(width, sections.get(0).up() + line, down, (yard, entry, at) -> {
            int exit = yard.junction();
            double fork = at.x() + BEND / 2;
            double merge = at.x() + width - BEND / 2;
            for (int i = 0; i < heights.length; i++) {
                Section section = sections.get(i);
                double x = at.x() + Math.rint((width - section.width()) / 2);
                double y = at.y() - line + heights[i];
                int before = yard.lay(entry, at.x(), at.y(), fork, at.y(), fork, y, x, y);
                yard.join(
                        section.build(yard, before, x, y),
                        exit,
                        x + section.width(),
                        y,
                        merge,
                        y,
                        merge,
                        at.y(),
                        at.x() + width,
                        at.y());
            }
            return exit;
        });
    }

    /** A track leads back under the body. With {@code skippable}, another leads over it. */
    static Section loop(Section body, boolean skippable, String caption) {
        double side = skippable ? BEND : BEND / 2;
        double width =
                Math.max(body.width() + 2 * side, Math.ceil(widthOf(caption, Diagram.CAPTION_SIZE) * WORDS_SHARE));
        double below = Math.max(body.down(), ROW_GAP) + ROW_GAP;
        double above = Math.max(body.up(), ROW_GAP) + (skippable ? ROW_GAP : 0);
        return new Section(width, above, below + (caption.isEmpty() ? 0 : CAPTION_HEIGHT), (yard, entry, at) -> {
            double y = at.y();
            double left = at.x() + Math.rint((width - body.width()) / 2);
            double right = left + body.width();
            double end = at.x() + width;
            int before = yard.lay(entry, at.x(), y, left, y);
            int after = body.build(yard, before, left, y);
            int exit = yard.lay(after, right, y, end, y);
            double out = BEND / 2 - 1;
            yard.join(
                    after,
                    before,
                    right,
                    y,
                    right + out,
                    y,
                    right + out,
                    y + below,
                    left - out,
                    y + below,
                    left - out,
                    y,
                    left,
                    y);
            if (skippable) {
                yard.join(
                        entry,
                        exit,
                        at.x(),
                        y,
                        at.x() + out,
                        y,
                        at.x() + out,
                        y - above,
                        end - out,
                        y - above,
                        end - out,
                        y,
                        end,
                        y);
            }
            if (!caption.isEmpty()) {
                yard.captions.add(new Text(
                        caption,
                        new Point(at.x() + width / 2, y + below + CAPTION_HEIGHT / 2 + 1),
                        Diagram.CAPTION_SIZE));
            }
            return exit;
        });
    }

    /**
     * Puts a frame round a section. For a lookaround, {@code lookaround} is its label, and the body is not joined to
     * the line outside. For any other frame it is 0.
     */
    static Section framed(Section body, String caption, Span span, int group, int lookaround) {
        double words = Math.ceil(widthOf(caption, Diagram.CAPTION_SIZE) * WORDS_SHARE);
        double width = Math.max(body.width() + 2 * FRAME_PADDING, words);
        double up = Math.max(body.up(), ROW_GAP) + FRAME_PADDING;
        double down = Math.max(body.down(), ROW_GAP) + FRAME_PADDING;
        return new Section(width, up + CAPTION_HEIGHT, down, (yard, entry, at) -> {
            Point end = new Point(at.x() + width, at.y());
            double left = at.x() + Math.rint((width - body.width()) / 2);
            int first = lookaround == 0 ? entry : yard.junction();
            int after = body.build(yard, yard.lay(first, at.x(), at.y(), left, at.y()), left, at.y());
            int last = yard.lay(after, left + body.width(), at.y(), end.x(), at.y());
            int exit = lookaround == 0 ? last : yard.junction();
            yard.frames.add(new Diagram.Frame(
                    new Box(at.x(), at.y() - up, end.x(), at.y() + down),
                    new Text(
                            caption,
                            new Point(at.x() + width / 2, at.y() - up - CAPTION_HEIGHT / 2),
                            Diagram.CAPTION_SIZE),
                    span,
                    group,
                    Optional.of(new Diagram.Lookaround(lookaround, entry, exit, new Diagram.Line(first, last, at, end)))
                            .filter(any -> lookaround > 0)));
            return exit;
        });
    }

    private static double widthOf(String text, double size) {
        return new Text(text, new Point(0, 0), size).width();
    }

    private static double most(List<Section> sections, ToDoubleFunction<Section> measure) {
        return sections.stream().mapToDouble(measure).max().orElse(0);
    }
}
