package io.regmend.ui.pattern;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.syntax.Span;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.parts.GlyphBoxes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.Circle;
import javafx.scene.text.Text;

/** What lies behind the text of a pattern: its marks, and the number under each label. */
final class MarkLayer extends Group {
    private static final double NUMBER_HEIGHT = 15;
    private static final double NUMBER_GAP = 1.5;
    private static final double LEAST_WIDTH = 8;

    /** With more labels than this, two-digit numbers stand side by side, and need a smaller font to stay apart. */
    private static final int UNCROWDED_LABELS = 15;

    /** With more labels than this, only those at fault and the one that is pointed at have numbers. */
    private static final int MOST_NUMBERED = 30;

    /** That limit at the compact size, where a symbol has room for only one digit under it. */
    private static final int ONE_DIGIT = 9;

    private static final PseudoClass CROWDED = PseudoClass.getPseudoClass("crowded");

    private final List<Target> targets = new ArrayList<>();

    /** The width of a digit. It cannot be measured, because the numbers are placed before their font is applied. */
    private double digitWidth;

    private boolean compact;

    private double glyphHeight = PatternSize.LARGE.glyphs;

    /** The part of the layer that stands for a label: its characters and its number. */
    private record Target(int label, Bounds bounds) {}

    MarkLayer() {
        getStyleClass().add("marks");
        setManaged(false);
        setAutoSizeChildren(false);
        setMouseTransparent(true);
    }

    /** Follows the size of the text. */
    void setSize(PatternSize size) {
        compact = size == PatternSize.COMPACT;
        glyphHeight = size.glyphs;
    }

    void draw(PatternPicture picture, GlyphBoxes glyphs, boolean numbered) {
        List<Node> nodes = new ArrayList<>();
        Map<Span, Mark.Kind> topmost = new HashMap<>();
        for (Mark mark : picture.marks().stream()
                .sorted(Comparator.comparing(Mark::kind))
                .toList()) {
            List<Bounds> boxes = glyphs.of(mark.span());
            if (mark.kind() == Mark.Kind.BREAKPOINT) {
                boxes.stream().limit(1).forEach(box -> nodes.add(dot(box)));
            } else if (!boxes.isEmpty()) {
                boxes.forEach(box -> nodes.add(backdrop(mark, box)));
                topmost.put(mark.span(), mark.kind());
            }
        }

        boolean sparse = picture.labels().size() > (compact ? ONE_DIGIT : MOST_NUMBERED);
        boolean crowded = !sparse && picture.labels().size() > UNCROWDED_LABELS;
        Set<Integer> places = picture.marks().stream()
                .filter(mark -> mark.kind() == Mark.Kind.PLACE)
                .map(mark -> mark.span().start())
                .collect(Collectors.toSet());
        pseudoClassStateChanged(CROWDED, crowded);
        digitWidth = crowded ? 5.4 : 6.5;
        targets.clear();
        List<Text> numbers = new ArrayList<>();
        for (int label = 1; label <= picture.labels().size(); label++) {
            Span span = picture.labels().get(label - 1);
            List<Bounds> boxes = glyphs.of(span);
            Mark.Kind kind =
                    topmost.getOrDefault(span, places.contains(span.start()) ? Mark.Kind.PLACE : Mark.Kind.TAKEN);
            boolean hasNumber = numbered
                    && (!sparse
                            || kind == Mark.Kind.MISMATCH
                            || places.contains(span.start())
                            || kind == Mark.Kind.POINTED);
            for (Bounds box : boxes) {
                double height = glyphHeight + (numbered ? NUMBER_HEIGHT : 0);
                targets.add(new Target(label, new BoundingBox(box.getMinX(), box.getMinY(), box.getWidth(), height)));
            }
            if (hasNumber && !boxes.isEmpty()) {
                addNumber(numbers, label, boxes.get(0), kind);
            }
        }
        nodes.addAll(numbers);
        getChildren().setAll(nodes);
    }

    OptionalInt labelAt(double x, double y) {
        return targets.stream()
                .filter(target -> target.bounds().contains(x, y))
                .mapToInt(Target::label)
                .findFirst();
    }

    /** The label whose number is at a point. */
    OptionalInt numberAt(double x, double y) {
        return targets.stream()
                .filter(target ->
                        target.bounds().contains(x, y) && y > target.bounds().getMinY() + glyphHeight)
                .mapToInt(Target::label)
                .findFirst();
    }

    /** A breakpoint's dot. It is above the label, where it shows even with the numbers switched off. */
    private static Circle dot(Bounds box) {
        return styled(new Circle(box.getCenterX(), box.getMinY() + 1, 4.5), "breakpoint");
    }

    private Region backdrop(Mark mark, Bounds box) {
        Region backdrop = styled(
                new Region(),
                "mark",
                mark.kind() == Mark.Kind.GROUP ? Highlight.colourOf(mark.group()) : styleOf(mark.kind()));
        double width = Math.max(LEAST_WIDTH, Math.rint(box.getMaxX()) - Math.rint(box.getMinX()));
        backdrop.resizeRelocate(Math.rint(box.getCenterX() - width / 2), Math.rint(box.getMinY()), width, glyphHeight);
        return backdrop;
    }

    /** Adds a label's number. If it would collide with the one before, it is left out, unless its label is marked. */
    private void addNumber(List<Text> numbers, int label, Bounds box, Mark.Kind kind) {
        Text number = styled(new Text(Integer.toString(label)), "label-number", styleOf(kind));
        double width = number.getText().length() * digitWidth;
        number.setX(box.getCenterX() - width / 2);
        number.setY(box.getMinY() + glyphHeight + NUMBER_HEIGHT - (compact ? 5 : 2));
        if (!numbers.isEmpty() && collide(numbers.get(numbers.size() - 1), number)) {
            if (kind == Mark.Kind.TAKEN || kind == Mark.Kind.PLACE) {
                return;
            }
            numbers.remove(numbers.size() - 1);
        }
        numbers.add(number);
    }

    private boolean collide(Text left, Text right) {
        return Math.abs(left.getY() - right.getY()) < 1
                && left.getX() + left.getText().length() * digitWidth + NUMBER_GAP > right.getX();
    }
}
