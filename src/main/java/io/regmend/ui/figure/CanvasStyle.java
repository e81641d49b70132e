package io.regmend.ui.figure;

import io.regmend.layout.Text;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.graphstream.ui.graphicGraph.stylesheet.Style;
import org.graphstream.ui.javafx.util.ColorManager;

/** Puts a GraphStream style on a JavaFX canvas. */
final class CanvasStyle {
    private static final double LEAST_PIXELS = 10;
    private static final double ROUNDING = 0.001;

    /** A text of at most this many symbols has more room round it, so it may be enlarged more. */
    private static final int SHORT = 3;

    private static final double SHORT_GROWTH = 1.75;
    private static final double LONG_GROWTH = 1.2;

    private CanvasStyle() {}

    /** Sets the colour, the width and the dashes of lines. */
    static void line(GraphicsContext canvas, Style style) {
        canvas.setStroke(ColorManager.getStrokeColor(style, 0));
        canvas.setLineWidth(style.getStrokeWidth().value);
        canvas.setLineCap(StrokeLineCap.BUTT);
        canvas.setLineJoin(StrokeLineJoin.ROUND);
        switch (style.getStrokeMode()) {
            case DASHES -> canvas.setLineDashes(5, 3);
            case DOTS -> canvas.setLineDashes(2, 3);
            default -> canvas.setLineDashes();
        }
    }

    static void write(GraphicsContext canvas, Text text, Style style) {
        write(canvas, text, ColorManager.getTextColor(style, 0));
    }

    /** Writes a text. When zoomed out, it is enlarged to stay readable, or left out if there is no room for that. */
    static void write(GraphicsContext canvas, Text text, Color colour) {
        double scale = Math.abs(canvas.getTransform().getMxx())
                * canvas.getCanvas().getLocalToParentTransform().getMxx();
        if (scale < leastScale(text) - ROUNDING) {
            return;
        }
        Text shown = new Text(text.text(), text.centre(), Math.max(text.size(), LEAST_PIXELS / scale));
        canvas.setFill(colour);
        canvas.setFont(Font.font(Text.FONT, Math.rint(shown.size() * 2) / 2));
        canvas.setTextAlign(TextAlignment.CENTER);
        canvas.fillText(text.text(), text.centre().x(), shown.baseline());
    }

    /** Below this scale, a text that is large enough to read would not fit its place. */
    static double leastScale(Text text) {
        return LEAST_PIXELS / (text.size() * (text.text().length() <= SHORT ? SHORT_GROWTH : LONG_GROWTH));
    }
}
