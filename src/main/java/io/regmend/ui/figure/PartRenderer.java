package io.regmend.ui.figure;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import org.graphstream.ui.graphicGraph.GraphicElement;
import org.graphstream.ui.graphicGraph.GraphicGraph;
import org.graphstream.ui.graphicGraph.StyleGroup;
import org.graphstream.ui.graphicGraph.stylesheet.Style;
import org.graphstream.ui.javafx.Backend;
import org.graphstream.ui.javafx.BackendJ2D;
import org.graphstream.ui.javafx.FxGraphRenderer;
import org.graphstream.ui.javafx.renderer.Skeleton;
import org.graphstream.ui.javafx.renderer.shape.Shape;
import org.graphstream.ui.view.camera.DefaultCamera2D;

/**
 * GraphStream's renderer with our own shapes. Its shapes have no pill, no dashed edge and no text that zooms. It runs
 * without a viewer, because a viewer's timer would wake the window 25 times a second.
 */
final class PartRenderer extends FxGraphRenderer {
    @Override
    public void open(GraphicGraph shown, Pane surface) {
        super.open(shown, surface);
        backend = new BackendJ2D() {
            @Override
            public Shape chooseNodeShape(Shape old, StyleGroup group) {
                return new PartShape();
            }

            @Override
            public Shape chooseEdgeShape(Shape old, StyleGroup group) {
                return new PartShape();
            }
        };
        camera = new DefaultCamera2D(shown) {
            // Does nothing, or GraphStream would hide an edge that crosses the view with both ends outside.
            @Override
            public void checkVisibility(GraphicGraph all) {}
        };
    }

    void render(GraphicsContext canvas, Camera view, int width, int height) {
        camera.setViewCenter(view.x(), -view.y(), 0);
        camera.setGraphViewport(0, 0, width, height);
        camera.setViewPercent(1 / view.scale());
        render(canvas, 0, 0, width, height);
    }

    /** Paints an element's {@link FigurePart}, which needs no preparing and casts no shadow. */
    private static final class PartShape implements Shape {
        @Override
        public void render(Backend backend, DefaultCamera2D camera, GraphicElement element, Skeleton skeleton) {
            if (element.getAttribute(FigurePart.ATTRIBUTE) instanceof FigurePart part) {
                GraphicsContext canvas = backend.graphics2D();
                canvas.save();
                // GraphStream's y runs up, and a drawing's runs down.
                canvas.scale(1, -1);
                part.paint(canvas, element.getStyle(), element.myGraph().getStyle());
                canvas.restore();
            }
        }

        @Override
        public void configureForGroup(Backend backend, Style style, DefaultCamera2D camera) {}

        @Override
        public void configureForElement(
                Backend backend, GraphicElement element, Skeleton skeleton, DefaultCamera2D camera) {}

        @Override
        public void make(Backend backend, DefaultCamera2D camera) {}

        @Override
        public void makeShadow(Backend backend, DefaultCamera2D camera) {}

        @Override
        public void renderShadow(Backend backend, DefaultCamera2D camera, GraphicElement element, Skeleton skeleton) {}
    }
}
