package io.regmend.ui.replace;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.syntax.Span;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.parts.HighlightLayer;
import io.regmend.ui.parts.LinesField;
import io.regmend.words.Messages;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.skin.TextFieldSkin;
import javafx.scene.layout.StackPane;

/** The field for the replacement, with a line under each place that is at fault. */
final class ReplacementField extends StackPane {
    private final LinesField field;
    private final ReplaceViewModel model;
    private final HighlightLayer faults = new HighlightLayer();

    ReplacementField(ReplaceViewModel model) {
        this.model = model;
        field = new LinesField("") {
            @Override
            protected void finish() {
                model.mend();
            }
        };
        field.setId("replacement");
        field.setAccessibleText(Messages.of("work").text("replace.with"));
        field.promptTextProperty().bind(model.prompt());
        model.replacement().subscribe(field::show);
        field.textProperty().subscribe((before, typed) -> model.type(field.example()));
        Stream.of(model.remarks(), field.caretPositionProperty())
                .forEach(cause -> cause.subscribe((before, now) -> requestLayout()));
        styled(this, "replacement").getChildren().addAll(field, faults);
    }

    @Override
    public void requestFocus() {
        field.requestFocus();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        field.layout();
        ReplaceViewModel.Remarks remarks = model.remarks().getValue();
        List<Highlight> marks = remarks.traps().stream()
                .filter(trap -> !trap.span().isEmpty() && remarks.source().equals(field.example()))
                .limit(20)
                .map(trap -> Highlight.of(trap.span(), Highlight.Kind.FAULT))
                .toList();
        faults.draw(marks, this::boxOf);
    }

    private List<Bounds> boxOf(Span span) {
        if (!(field.getSkin() instanceof TextFieldSkin skin)) {
            return List.of();
        }
        Rectangle2D first = skin.getCharacterBounds(span.start());
        double left = Math.max(0, first.getMinX());
        double right =
                Math.min(getWidth(), skin.getCharacterBounds(span.end() - 1).getMaxX());
        return left < right ? List.of(new BoundingBox(left, 5, right - left, getHeight() - 10)) : List.of();
    }
}
