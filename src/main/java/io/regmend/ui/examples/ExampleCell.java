package io.regmend.ui.examples;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import atlantafx.base.theme.Styles;
import io.regmend.claim.Claim;
import io.regmend.syntax.Span;
import io.regmend.ui.marks.MarksViewModel;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Highlight;
import io.regmend.ui.model.ShownMark;
import io.regmend.ui.model.Side;
import io.regmend.ui.model.UnenteredExamples;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.LinesField;
import io.regmend.ui.parts.MarkedLine;
import io.regmend.ui.parts.OutcomeSign;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One example with its verdict, or the field in which it is being edited. */
final class ExampleCell extends ListCell<String> {
    private static final Messages WORDS = Messages.of("ui");
    private static final double COLUMN_WIDTH = 8.43;
    private static final double WIDE_COLUMN_WIDTH = 7.83;
    private static final double BADGE_WIDTH = 62;

    /** The width that the padding, the sign and the delete button take. */
    private static final double MARGINS = 74;

    private final ExamplesViewModel model;
    private final MarksViewModel marks;
    private final Side side;
    private final OutcomeSign sign = new OutcomeSign();
    private final MarkedLine text = new MarkedLine();
    private final Label otherFlavor = styled(new Label(WORDS.text("examples.otherFlavor")), "other-flavor");
    private final Label tag = new Label();
    private final HBox row;
    private int anchor;
    private final InvalidationListener redraw = observable -> draw();

    ExampleCell(ExamplesViewModel model, MarksViewModel marks, Side side) {
        this.marks = marks;
        this.model = model;
        this.side = side;

        Button delete =
                styled(button(Feather.TRASH_2, WORDS.text("examples.delete"), () -> model.delete(slot())), Styles.FLAT);
        delete.setFocusTraversable(false);
        delete.visibleProperty().bind(hoverProperty());
        row = styled(new HBox(sign, stretched(text), tag, otherFlavor, delete), "row");
        row.setFillHeight(false);
        setPrefWidth(0);

        model.verdicts().addListener(new WeakInvalidationListener(redraw));
        tag.setMinWidth(USE_PREF_SIZE);
        marks.exampleSelection().addListener(new WeakInvalidationListener(redraw));
        if (side == Side.ACCEPT) {
            selectByDragging();
        }
        widthProperty().subscribe((before, now) -> draw());
        // Only a double click edits. A list would edit on any click on the selected row, but that click should go back
        // to the example's failure.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!isEmpty() && !isEditing() && !delete.isHover() && event.getButton() == MouseButton.PRIMARY) {
                event.consume();
                getListView().requestFocus();
                model.select(slot());
                anchor = gapAt(event);
                selectTo(anchor);
                if (event.getClickCount() == 2) {
                    getListView().edit(getIndex());
                }
            }
        });
    }

    @Override
    protected void updateItem(@Nullable String example, boolean empty) {
        super.updateItem(example, empty);
        if (empty && getListView().getItems().isEmpty()) {
            // A cell that is put aside under the mouse is never told that the mouse has left.
            setHover(false);
        }
        draw();
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        ExampleSlot slot = slot();
        String before = getItem();
        LinesField field = new LinesField(before) {
            @Override
            protected void finish() {
                model.finishRewording();
            }
        };
        field.textProperty()
                .subscribe(typed -> model.reword(new UnenteredExamples.Rewording(slot, before, field.example())));
        field.selectionProperty().subscribe(range -> {
            if (side == Side.ACCEPT && field.isFocused()) {
                marks.select(field.example(), new Span(range.getStart(), range.getEnd()));
            }
        });
        field.setAccessibleText(WORDS.text("examples.edit"));
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                model.dropRewording();
            }
        });
        field.focusedProperty().subscribe((was, focused) -> {
            if (!focused && isEditing()) {
                model.finishRewording();
            }
        });
        setGraphic(field);
        field.requestFocus();
        field.end();
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        draw();
    }

    /** Dragging selects text. A right click in the selection keeps it for the menu; elsewhere it selects that place. */
    private void selectByDragging() {
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (!isEmpty() && !isEditing() && event.isPrimaryButtonDown()) {
                selectTo(gapAt(event));
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!isEmpty()
                    && !isEditing()
                    && event.getButton() == MouseButton.SECONDARY
                    && !selection().contains(Span.at(gapAt(event)))) {
                model.select(slot());
                anchor = gapAt(event);
                selectTo(anchor);
            }
        });
    }

    private int gapAt(MouseEvent event) {
        String example = String.valueOf(getItem());
        int gap = Math.min(
                example.length(),
                text.gapAt(
                        text.sceneToLocal(event.getSceneX(), event.getSceneY()).getX()));
        return gap < example.length() && Character.isLowSurrogate(example.charAt(gap)) ? gap + 1 : gap;
    }

    private void selectTo(int gap) {
        if (side == Side.ACCEPT) {
            marks.select(String.valueOf(getItem()), new Span(Math.min(anchor, gap), Math.max(anchor, gap)));
        }
    }

    private Span selection() {
        return marks.exampleSelection()
                .getValue()
                .filter(selected -> side == Side.ACCEPT && selected.example().equals(Optional.ofNullable(getItem())))
                .map(MarksViewModel.Selected::span)
                .orElse(Claim.NOWHERE);
    }

    private ExampleSlot slot() {
        return model.lists().slotAt(side, getIndex()).orElseThrow();
    }

    private void draw() {
        if (isEditing()) {
            return;
        }
        if (isEmpty() || model.lists().slotAt(side, getIndex()).isEmpty()) {
            setGraphic(null);
            return;
        }
        String elsewhere =
                model.verdicts().getValue().elsewhere(String.valueOf(getItem())).text();
        otherFlavor.setVisible(!elsewhere.isEmpty());
        otherFlavor.setManaged(!elsewhere.isEmpty());
        otherFlavor.setTooltip(elsewhere.isEmpty() ? null : new Tooltip(elsewhere));
        setAccessibleHelp(elsewhere);
        List<ShownMark> own = side == Side.ACCEPT
                ? model.verdicts().getValue().marks().ofExample(String.valueOf(getItem()))
                : List.of();
        // A narrow list has no room for a tag. The diagnosis says the same anyway.
        tag.setText(model.wide().getValue() ? ShownMark.tagOf(own) : "");
        tag.getStyleClass().setAll("label", "mark-tag", own.stream().allMatch(ShownMark::isMet) ? "met" : "unmet");
        tag.setVisible(!tag.getText().isEmpty());
        tag.setManaged(tag.isVisible());
        ExampleRow example = model.row(slot(), (int) ((getWidth()
                        - MARGINS
                        - tag.getText().length() * WIDE_COLUMN_WIDTH
                        - (elsewhere.isEmpty() ? 0 : BADGE_WIDTH))
                / (model.wide().getValue() ? WIDE_COLUMN_WIDTH : COLUMN_WIDTH)));
        sign.show(example.outcome());
        text.show(example.line().with(Highlight.of(selection(), Highlight.Kind.SELECTED)));
        setAccessibleText(
                WORDS.text("examples.spoken." + Controls.styleOf(example.outcome()), text.getAccessibleText()));
        setGraphic(row);
    }
}
