package io.regmend.ui.parts;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.LinePicture;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import javafx.geometry.BoundingBox;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Region;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Draws a {@link LinePicture}. It takes the width that it is given, and never wraps. */
public class MarkedLine extends Region {
    private final TextFlow flow = new TextFlow();
    private final HighlightLayer highlights = new HighlightLayer();
    private LinePicture picture = LinePicture.EMPTY;

    public MarkedLine() {
        styled(this, "marked-line").getChildren().addAll(highlights, flow);
        setAccessibleRole(AccessibleRole.TEXT);
        setMinWidth(0);
        setPrefWidth(0);
        layoutBoundsProperty()
                .subscribe(box -> setClip(new Rectangle(-2, -4, box.getWidth() + 2, box.getHeight() + 10)));
    }

    public LinePicture picture() {
        return picture;
    }

    public void show(LinePicture next) {
        if (next.equals(picture)) {
            return;
        }
        picture = next;
        String[] styles = new String[next.text().length()];
        Arrays.fill(styles, "plain");
        next.highlights().stream()
                .filter(mark -> mark.kind() == Highlight.Kind.UNREAD || mark.kind() == Highlight.Kind.FAULT)
                .forEach(mark ->
                        Arrays.fill(styles, mark.span().start(), mark.span().end(), styleOf(mark.kind())));
        int runs = 0;
        for (int start = 0, end = 1; end <= styles.length; end++) {
            if (end == styles.length || !styles[end].equals(styles[start])) {
                showRun(runs++, next.text().substring(start, end), styles[start]);
                start = end;
            }
        }
        flow.getChildren().remove(runs, flow.getChildren().size());
        setAccessibleText(next.text());
        requestLayout();
    }

    /** The offset in the real text of the symbol at some distance from the left edge. */
    protected OptionalInt offsetAt(double x) {
        int index = x < flow.getWidth()
                ? flow.hitTest(new Point2D(x, flow.getHeight() / 2)).getCharIndex()
                : -1;
        return index >= 0 && index < picture.origins().size()
                ? OptionalInt.of(picture.origins().get(index))
                : OptionalInt.empty();
    }

    /** The offset in the real text of the gap between symbols that is nearest to {@code x}. */
    public int gapAt(double x) {
        int index = flow.hitTest(new Point2D(x, flow.getHeight() / 2)).getInsertionIndex();
        List<Integer> origins = picture.origins();
        return Math.max(
                0,
                (index < origins.size()
                        ? origins.get(index)
                        : origins.isEmpty() ? 0 : origins.get(origins.size() - 1) + 1));
    }

    @Override
    protected double computePrefHeight(double width) {
        return flow.prefHeight(-1);
    }

    @Override
    protected void layoutChildren() {

        flow.resize(flow.prefWidth(-1) + 1, flow.prefHeight(-1));
        flow.relocate(0, Math.rint((getHeight() - flow.getHeight()) / 2));
        flow.layout();
        highlights.draw(picture.highlights(), span -> {
            double left = edge(span.start());
            return List.of(new BoundingBox(left, flow.getLayoutY() - 1, edge(span.end()) - left, flow.getHeight() + 2));
        });
    }

    /** Reuses the text nodes while a list scrolls, since a new one would have to be styled. */
    private void showRun(int index, String text, String style) {
        if (index == flow.getChildren().size()) {
            flow.getChildren().add(new Text());
        }
        Text run = (Text) flow.getChildren().get(index);
        run.setText(text);
        if (!run.getStyleClass().contains(style)) {
            run.getStyleClass().setAll("run", style);
        }
    }

    private double edge(int index) {
        PathElement[] caret = flow.caretShape(index, true);
        return caret.length > 0 && caret[0] instanceof MoveTo top ? top.getX() : 0;
    }
}
