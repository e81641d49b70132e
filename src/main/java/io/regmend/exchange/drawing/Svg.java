package io.regmend.exchange.drawing;

import io.regmend.automata.Automaton.Role;
import io.regmend.layout.Arrow;
import io.regmend.layout.Box;
import io.regmend.layout.Drawing;
import io.regmend.layout.Point;
import io.regmend.layout.StateShape;
import io.regmend.layout.Text;
import io.regmend.words.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A drawing as SVG. It uses no style sheet and no markers, which office programs often get wrong. */
final class Svg {
    static final String INK = "#1f2328";
    static final String FAINT_INK = "#57606a";
    static final String FONTS = "'" + Text.FONT + "', Menlo, Consolas, monospace";

    private final SourceLines out = new SourceLines();

    private Svg() {}

    static String of(Drawing drawing) {
        return new Svg().write(drawing);
    }

    private String write(Drawing drawing) {
        Optional<Text> note = drawing.note().map(sentence -> beneath(drawing.bounds(), sentence));
        Box page = note.map(text -> drawing.bounds().union(text.box().grown(Text.SMALL_SIZE)))
                .orElse(drawing.bounds());
        begin(out, page);
        out.line("<g fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\" stroke-linejoin=\"round\">", INK);
        if (!drawing.start().isEmpty()) {
            arrow(drawing.start());
        }
        drawing.arrows().forEach(arrow -> arrow(arrow.points()));
        drawing.nodes().forEach(this::shape);
        out.line("</g>");
        out.line("<g font-family=\"%s\" text-anchor=\"middle\" xml:space=\"preserve\">", FONTS);
        for (StateShape node : drawing.nodes()) {
            node.name().forEach(line -> text(out, line, INK));
            node.caption().ifPresent(caption -> text(out, caption, FAINT_INK));
        }
        drawing.arrows().forEach(arrow -> arrow.text().ifPresent(text -> text(out, text, INK)));
        note.ifPresent(text -> text(out, text, FAINT_INK));
        out.line("</g>");
        out.line("</svg>");
        return out.toString();
    }

    /** Opens the document, on a white page. */
    static void begin(SourceLines out, Box page) {
        out.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        out.line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%3$s\" height=\"%4$s\" viewBox=\"%s %s %s %s\">",
                page.left(), page.top(), page.width(), page.height());
        out.line("<rect %s fill=\"white\"/>", area(page));
    }

    private static Text beneath(Box bounds, Sentence note) {
        return new Text(
                note.text(), new Point(bounds.centre().x(), bounds.bottom() + Text.SMALL_SIZE), Text.SMALL_SIZE);
    }

    private void arrow(List<Point> line) {
        out.line("<polyline points=\"%s\"/>", points(line));
        out.line("<polygon points=\"%s\" fill=\"%s\" stroke=\"none\"/>", points(Arrow.head(line)), INK);
    }

    private void shape(StateShape node) {
        String fill = node.role() == Role.PLAIN ? "white" : "#eff1f3";
        String dashes = node.role() == Role.TRAP ? " stroke-dasharray=\"4 3\"" : "";
        out.line("<rect %s rx=\"%s\" fill=\"%s\"%s/>", area(node.box()), node.corner(), fill, dashes);
        if (node.accepting()) {
            out.line(
                    "<rect %s rx=\"%s\"/>",
                    area(node.box().grown(-StateShape.RING_GAP)), node.corner() - StateShape.RING_GAP);
        }
    }

    static void text(SourceLines out, Text text, String colour) {
        out.line(
                "<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\">%s</text>",
                text.centre().x(), text.baseline(), text.size(), colour, escaped(text.text()));
    }

    static String area(Box box) {
        return SourceLines.format(
                "x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\"", box.left(), box.top(), box.width(), box.height());
    }

    private static String points(List<Point> line) {
        return line.stream()
                .map(point -> SourceLines.format("%s,%s", point.x(), point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
