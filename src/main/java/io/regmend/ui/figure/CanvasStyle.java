package io.regmend.ui.figure;

import io.regmend.layout.Text;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.graphstream.ui.graphicGraph.stylesheet.Style;
import org.graphstream.ui.javafx.util.ColorManager;

/** Puts a GraphStream style on a JavaFX canvas. */
final class CanvasStyle {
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
        canvas.setFill(ColorManager.getTextColor(style, 0));
        canvas.setFont(Font.font(Text.FONT, text.size()));
        canvas.setTextAlign(TextAlignment.CENTER);
        canvas.fillText(text.text(), text.centre().x(), text.baseline());
    }
}
