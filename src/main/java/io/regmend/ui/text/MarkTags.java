package io.regmend.ui.text;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.syntax.LineStarts;
import io.regmend.syntax.Span;
import io.regmend.ui.model.ShownMark;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.control.Label;

/** Says at the end of its line what each mark asks for, and whether it is met. */
final class MarkTags extends Group {
    private static final double GAP = 14;
    private static final int LONGEST_ROW = 400;

    MarkTags() {
        setManaged(false);
        setMouseTransparent(true);
    }

    /**
     * Draws the tags. If a line leaves no room, only a mark that is itself at fault gets one, under the line.
     *
     * @param boxes says where a span is, with one box for each row that is in view
     */
    void draw(List<ShownMark> marks, String text, Function<Span, List<Bounds>> boxes, Bounds page) {
        getChildren().clear();
        Map<Integer, List<ShownMark>> byLine = marks.stream()
                .filter(mark -> mark.claim().span().end() <= text.length())
                .collect(Collectors.groupingBy(mark -> LineStarts.around(
                                text, Span.at(Math.max(0, mark.claim().span().end() - 1)), LONGEST_ROW)
                        .end()));
        byLine.forEach((lineEnd, together) -> {
            Span last = together.stream()
                    .map(mark -> mark.claim().span())
                    .max(Comparator.comparingInt(Span::end))
                    .orElseThrow();
            List<Bounds> rest = boxes.apply(new Span(Math.max(0, Math.min(last.end(), lineEnd) - 1), lineEnd));
            if (!rest.isEmpty()) {
                place(together, rest.get(0), page);
            }
        });
    }

    private void place(List<ShownMark> together, Bounds row, Bounds page) {
        Label tag = styled(
                new Label(ShownMark.tagOf(together)),
                "mark-tag",
                together.stream().allMatch(ShownMark::isMet) ? "met" : "unmet");
        getChildren().add(tag);
        tag.applyCss();
        tag.autosize();
        if (row.getMaxX() + 2 * GAP + tag.getWidth() <= page.getWidth()) {
            tag.relocate(Math.rint(row.getMaxX() + GAP), Math.rint(row.getCenterY() - tag.getHeight() / 2));
        } else if (together.stream().anyMatch(ShownMark::isFaulty)) {
            boolean below = row.getMaxY() + tag.getHeight() < page.getHeight();
            tag.relocate(
                    Math.rint(Math.min(row.getMinX(), page.getWidth() - tag.getWidth() - GAP)),
                    Math.rint(below ? row.getMaxY() + 2 : row.getMinY() - tag.getHeight()));
        } else {
            getChildren().remove(tag);
        }
    }
}
