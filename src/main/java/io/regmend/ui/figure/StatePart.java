package io.regmend.ui.figure;

import io.regmend.automata.Tones;
import io.regmend.layout.Box;
import io.regmend.layout.Point;
import io.regmend.layout.StateShape;
import io.regmend.layout.Text;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import org.graphstream.ui.graphicGraph.stylesheet.Style;
import org.graphstream.ui.graphicGraph.stylesheet.StyleConstants.StrokeMode;
import org.graphstream.ui.javafx.util.ColorManager;

/**
 * A circle, a pill or a guard's box, with a second outline if it accepts.
 *
 * @param block its block in a minimisation; negative if it is in none
 * @param corner where the letter of the block goes
 */
record StatePart(StateShape node, int block, Point corner) implements FigurePart {
    private static final double RING_WIDTH = 1.3;
    private static final double BADGE = 20;
    private static final double TINT = 0.3;

    /** The colours of blocks. They are dark enough for a white letter, and show on either theme. */
    private static final List<Color> BLOCKS = Stream.of(
                    "#1f6feb", "#bc4c00", "#1a7f37", "#8250df", "#bf3989", "#0b7c85", "#8a6d00", "#6e7781")
            .map(Color::web)
            .toList();

    @Override
    public void paint(GraphicsContext canvas, Style style, Style page) {
        if (style.getStrokeMode() == StrokeMode.NONE) {
            return;
        }
        Box box = node.box();
        canvas.setFill(ColorManager.getFillColor(style, 0));
        canvas.fillRoundRect(box.left(), box.top(), box.width(), box.height(), 2 * node.corner(), 2 * node.corner());
        if (block >= 0) {
            canvas.setFill(BLOCKS.get(block % BLOCKS.size()).deriveColor(0, 1, 1, TINT));
            canvas.fillRoundRect(
                    box.left(), box.top(), box.width(), box.height(), 2 * node.corner(), 2 * node.corner());
        }
        CanvasStyle.line(canvas, style);
        outline(canvas, 0);
        if (node.accepting()) {
            // If the fill has the colour of the outline, the inner ring takes the colour of the name to be seen.
            if (ColorManager.getFillColor(style, 0).equals(canvas.getStroke())) {
                canvas.setStroke(ColorManager.getTextColor(style, 0));
            }
            canvas.setLineWidth(RING_WIDTH);
            outline(canvas, StateShape.RING_GAP);
        }
        node.name().forEach(line -> CanvasStyle.write(canvas, line, style));
        node.caption().ifPresent(caption -> CanvasStyle.write(canvas, caption, page));
        if (block >= 0) {
            badge(canvas);
        }
    }

    /** Draws the block's letter, so that blocks are not told apart by colour alone. */
    private void badge(GraphicsContext canvas) {
        Text letter = new Text(Tones.letterOf(block), corner, Text.EDGE_SIZE);
        double width = Math.max(BADGE, letter.width() + 6);
        canvas.setFill(BLOCKS.get(block % BLOCKS.size()));
        canvas.fillRoundRect(
                letter.centre().x() - width / 2, letter.centre().y() - BADGE / 2, width, BADGE, BADGE, BADGE);
        CanvasStyle.write(canvas, letter, Color.WHITE);
    }

    private void outline(GraphicsContext canvas, double inset) {
        Box box = node.box();
        double arc = 2 * Math.max(0, node.corner() - inset);
        canvas.strokeRoundRect(
                box.left() + inset, box.top() + inset, box.width() - 2 * inset, box.height() - 2 * inset, arc, arc);
    }
}
