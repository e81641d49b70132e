package io.regmend.ui.figure;

import io.regmend.layout.Arrow;
import io.regmend.layout.Point;
import io.regmend.layout.Text;
import java.util.List;
import java.util.Optional;
import javafx.scene.canvas.GraphicsContext;
import org.graphstream.ui.graphicGraph.stylesheet.Style;
import org.graphstream.ui.graphicGraph.stylesheet.StyleConstants.StrokeMode;

/** An edge, or the start arrow. */
record ArrowPart(List<Point> points, Optional<Text> text) implements FigurePart {
    @Override
    public void paint(GraphicsContext canvas, Style style, Style page) {
        if (style.getStrokeMode() == StrokeMode.NONE || points.isEmpty()) {
            return;
        }
        List<Point> head = Arrow.head(points);
        // The line stops at the base of the head, or a thick one would blunt the tip.
        int shaft = points.size() - 1;
        while (shaft > 1 && points.get(shaft - 1).distance(head.get(0)) < Arrow.HEAD_LENGTH) {
            shaft--;
        }
        Point base = head.get(1).plus(head.get(2)).times(0.5);
        CanvasStyle.line(canvas, style);
        trace(canvas, points.subList(0, shaft));
        canvas.lineTo(base.x(), base.y());
        canvas.stroke();

        trace(canvas, head);
        canvas.closePath();
        canvas.setFill(canvas.getStroke());
        canvas.fill();
        canvas.setLineDashes();
        canvas.setLineWidth(canvas.getLineWidth() / 2);
        canvas.stroke();
        text.ifPresent(words -> CanvasStyle.write(canvas, words, style));
    }

    private static void trace(GraphicsContext canvas, List<Point> line) {
        canvas.beginPath();
        canvas.moveTo(line.get(0).x(), line.get(0).y());
        line.stream().skip(1).forEach(point -> canvas.lineTo(point.x(), point.y()));
    }
}
