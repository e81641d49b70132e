package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/** The text as a tape that follows the current step. It has nodes only for the symbols in view. */
final class TapeView extends Region {
    private static final Messages WORDS = Messages.of("ui");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");
    private static final PseudoClass END = PseudoClass.getPseudoClass("end");
    private static final double PITCH = 46;
    private static final double HEIGHT = 64;

    /** How many symbols stay in view on either side of the current one. */
    private static final int CONTEXT = 3;

    private final StepsViewModel model;
    private final Pointer pointer;
    private final List<Square> squares = new ArrayList<>();
    private int first;

    TapeView(StepsViewModel model, Pointer pointer) {
        this.model = model;
        this.pointer = pointer;
        setId("tape");
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
        model.onMove(this::follow);
        pointer.labels().subscribe((before, now) -> draw());
        widthProperty().subscribe((before, width) -> {
            setClip(new Rectangle(width.doubleValue(), HEIGHT));
            follow();
        });
        setOnScroll(event -> {
            first -= (int) Math.signum(event.getDeltaX() + event.getDeltaY()) * CONTEXT;
            draw();
        });
    }

    private int capacity() {
        return Math.max(1, (int) (getWidth() / PITCH));
    }

    private void follow() {
        int current = model.place();
        int margin = Math.min(CONTEXT, (capacity() - 1) / 2);
        first = Math.max(current + margin + 1 - capacity(), Math.min(first, current - margin));
        draw();
    }

    private void draw() {
        first = Math.max(0, Math.min(first, model.tapeLength() - capacity()));
        // One square more than fits is cut by the edge, which shows that the tape goes on.
        while (squares.size() <= capacity()) {
            Square square = new Square(squares.size());
            squares.add(square);
            getChildren().add(square);
        }
        squares.forEach(Square::draw);
    }

    private final class Square extends VBox {
        private final Label symbol = styled(new Label(), "symbol");
        private final Label taker = styled(new Label(), "taker");
        private final int offset;

        Square(int offset) {
            this.offset = offset;
            getChildren().addAll(symbol, taker);
            setLayoutX(offset * PITCH);
            setOnMouseClicked(event -> model.goToPlace(first + offset));
            setOnMouseEntered(event -> pointer.pointAt(model.labelsAt(first + offset)));
            setOnMouseExited(event -> pointer.leave());
        }

        void draw() {
            int index = first + offset;
            setVisible(index < model.tapeLength());
            if (!isVisible()) {
                return;
            }
            TapeCell cell = model.cell(index);
            String label =
                    cell.label().isPresent() ? Integer.toString(cell.label().getAsInt()) : "";
            getStyleClass().setAll("tape-cell", styleOf(cell.state()));
            symbol.setText(cell.symbol());
            symbol.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("long"), cell.symbol().length() > 2);
            symbol.setAccessibleText(WORDS.text("steps.cell." + styleOf(cell.state()), cell.symbol(), label));
            taker.setText(cell.state() == TapeCell.State.REFUSED ? Outcome.FAILS.sign() : label);
            pseudoClassStateChanged(CURRENT, index == model.place());
            pseudoClassStateChanged(END, cell.end());
            pseudoClassStateChanged(POINTED, model.labelsAt(index).stream().anyMatch(pointer::isAt));
        }
    }
}
