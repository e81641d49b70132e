package io.regmend.ui.parts;

import io.regmend.syntax.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.text.TextFlow;
import org.fxmisc.richtext.StyleClassedTextArea;

/**
 * Where the characters of an editor are, as of its last layout.
 *
 * <p>The editor can answer this itself, but it lays the paragraph out again for every question. Over all labels that
 * takes quadratic time, so this class asks the paragraphs' text flows instead.
 */
public final class GlyphBoxes {
    /** A text flow outlines each line of a range with a move and four strokes. */
    private static final int ELEMENTS_PER_LINE = 5;

    private final List<Paragraph> paragraphs = new ArrayList<>();
    private final double height;

    /** Only the part {@code inView} is ever measured, since each measurement walks all lines of the paragraph. */
    private record Paragraph(TextFlow flow, int start, Span inView, Point2D origin) {}

    /** Boxes are given in the coordinates of {@code frame}. */
    public GlyphBoxes(StyleClassedTextArea area, Node frame) {
        height = frame.getLayoutBounds().getHeight();
        List<Node> flows = area.lookupAll(".paragraph-text").stream()
                .filter(flow -> flow.getParent().isVisible())
                .sorted(Comparator.comparingDouble(
                        flow -> flow.localToScene(0, 0).getY()))
                .toList();
        int index = flows.isEmpty() ? 0 : area.firstVisibleParToAllParIndex();
        for (int i = 0; i < flows.size() && index < area.getParagraphs().size(); i++, index++) {
            int start = area.getAbsolutePosition(index, 0);
            Point2D origin = frame.sceneToLocal(flows.get(i).localToScene(0, 0));
            TextFlow flow = (TextFlow) flows.get(i);
            int first = offsetAt(flow, Math.max(0, -origin.getX()), -origin.getY());
            int last = Math.min(
                    area.getParagraphLength(index),
                    offsetAt(flow, frame.getLayoutBounds().getWidth() - origin.getX(), height - origin.getY()) + 1);
            paragraphs.add(new Paragraph(flow, start, new Span(first, last), origin));
        }
    }

    /** From the first character in view to the last. */
    public Span inView() {
        if (paragraphs.isEmpty()) {
            return Span.at(0);
        }
        Paragraph first = paragraphs.get(0);
        Paragraph last = paragraphs.get(paragraphs.size() - 1);
        return new Span(
                first.start() + first.inView().start(),
                last.start() + last.inView().end());
    }

    /** One box for each line in view that the span touches. An empty span or a line break gets a box of no width. */
    public List<Bounds> of(Span span) {
        List<Bounds> boxes = new ArrayList<>();
        for (Paragraph paragraph : paragraphs) {
            int from = Math.max(
                    span.start() - paragraph.start(), paragraph.inView().start());
            int to = Math.min(span.end() - paragraph.start(), paragraph.inView().end());
            if (from < to) {
                PathElement[] outline = paragraph.flow().rangeShape(from, to);
                for (int i = 0; i < outline.length; i += ELEMENTS_PER_LINE) {
                    boxes.add(box(paragraph, (MoveTo) outline[i], (LineTo) outline[i + 2]));
                }
            } else if (from == to && span.length() <= 1) {
                PathElement[] caret = paragraph.flow().caretShape(from, true);
                boxes.add(box(paragraph, (MoveTo) caret[0], (LineTo) caret[1]));
            }
        }
        boxes.removeIf(box -> box.getMaxY() < 0 || box.getMinY() > height);
        return boxes;
    }

    private static int offsetAt(TextFlow flow, double x, double y) {
        double inside = Math.max(0, Math.min(y, flow.getHeight() - 1));
        return Math.max(0, flow.hitTest(new Point2D(x, inside)).getInsertionIndex());
    }

    private static Bounds box(Paragraph paragraph, MoveTo topLeft, LineTo bottomRight) {
        return new BoundingBox(
                paragraph.origin().getX() + topLeft.getX(),
                paragraph.origin().getY() + topLeft.getY(),
                bottomRight.getX() - topLeft.getX(),
                bottomRight.getY() - topLeft.getY());
    }
}
