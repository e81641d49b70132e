package io.regmend.ui.figure;

import javafx.scene.canvas.GraphicsContext;
import org.graphstream.ui.graphicGraph.stylesheet.Style;

/** The geometry of one node or edge of the graph. The style sheet gives it its colours and line widths. */
interface FigurePart {
    /** The attribute of an element that holds its part. GraphStream drops one that does not start with "ui.". */
    String ATTRIBUTE = "ui.part";

    /**
     * Paints in the drawing's own coordinates.
     *
     * @param page the style of the graph as a whole, for what stands outside the element
     */
    void paint(GraphicsContext canvas, Style style, Style page);
}
