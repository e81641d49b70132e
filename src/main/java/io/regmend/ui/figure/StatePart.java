package io.regmend.ui.figure;

import io.regmend.layout.Box;
import io.regmend.layout.StateShape;
import javafx.scene.canvas.GraphicsContext;
import org.graphstream.ui.graphicGraph.stylesheet.Style;
import org.graphstream.ui.javafx.util.ColorManager;

/** A circle, a pill or a guard's box, with a second outline if it accepts. */
record StatePart(StateShape node) implements FigurePart {
    private static final double RING_WIDTH = 1.3;

    @Override
    public void paint(GraphicsContext canvas, Style style, Style page) {
        Box box = node.box();
        canvas.setFill(ColorManager.getFillColor(style, 0));
        canvas.fillRoundRect(box.left(), box.top(), box.width(), box.height(), 2 * node.corner(), 2 * node.corner());
        CanvasStyle.line(canvas, style);
        outline(canvas, 0);
        if (node.accepting()) {
            // On a filled state only the colour of the name shows.
            if (ColorManager.getFillColor(style, 0).equals(canvas.getStroke())) {
                canvas.setStroke(ColorManager.getTextColor(style, 0));
            }
            canvas.setLineWidth(RING_WIDTH);
            outline(canvas, StateShape.RING_GAP);
        }
        node.name().forEach(line -> CanvasStyle.write(canvas, line, style));
        node.caption().ifPresent(caption -> CanvasStyle.write(canvas, caption, page));
    }

    private void outline(GraphicsContext canvas, double inset) {
        Box box = node.box();
        double arc = 2 * Math.max(0, node.corner() - inset);
        canvas.strokeRoundRect(
                box.left() + inset, box.top() + inset, box.width() - 2 * inset, box.height() - 2 * inset, arc, arc);
    }
}
