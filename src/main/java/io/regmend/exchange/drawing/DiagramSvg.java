package io.regmend.exchange.drawing;

import io.regmend.diagram.Diagram;
import io.regmend.diagram.RoundCorners;
import io.regmend.layout.Point;
import io.regmend.layout.Text;
import java.util.List;

/** A railroad diagram as SVG, in the same plain manner as {@link Svg}. */
public final class DiagramSvg {
    private static final String WORDS_FONTS = "Inter, 'Segoe UI', Helvetica, Arial, sans-serif";

    private DiagramSvg() {}

    public static String of(Diagram diagram) {
        SourceLines out = new SourceLines();
        Svg.begin(out, diagram.bounds());
        out.line("<g fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\">", Svg.INK);
        diagram.frames()
                .forEach(frame -> out.line(
                        "<rect %s rx=\"6\" stroke=\"#8c959f\" stroke-width=\"1\" stroke-dasharray=\"3 3\"/>",
                        Svg.area(frame.box())));
        diagram.tracks().forEach(track -> out.line("<path d=\"%s\"/>", RoundCorners.pathOf(track)));
        for (Diagram.Station station : diagram.stations()) {
            String fill = station.kind() == Diagram.Station.Kind.ANCHOR ? "#eff1f3" : "white";
            out.line("<rect %s rx=\"%s\" fill=\"%s\"/>", Svg.area(station.box()), station.corner(), fill);
        }
        for (Point end : List.of(diagram.line().start(), diagram.line().end())) {
            out.line(
                    "<circle cx=\"%s\" cy=\"%s\" r=\"%s\" fill=\"%s\"/>",
                    end.x(), end.y(), Diagram.END_RADIUS - 1, Svg.INK);
        }
        out.line("</g>");
        texts(out, diagram, true);
        texts(out, diagram, false);
        out.line("</svg>");
        return out.toString();
    }

    private static void texts(SourceLines out, Diagram diagram, boolean code) {
        out.line(
                "<g font-family=\"%s\" text-anchor=\"middle\" xml:space=\"preserve\">", code ? Svg.FONTS : WORDS_FONTS);
        diagram.stations().stream()
                .filter(station -> (station.kind() == Diagram.Station.Kind.LITERAL) == code)
                .forEach(station ->
                        Svg.text(out, new Text(station.text(), station.box().centre(), Diagram.FONT_SIZE), Svg.INK));
        if (!code) {
            diagram.frames().forEach(frame -> Svg.text(out, frame.caption(), Svg.FAINT_INK));
            diagram.captions().forEach(caption -> Svg.text(out, caption, Svg.FAINT_INK));
        }
        out.line("</g>");
    }
}
