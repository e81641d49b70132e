package io.regmend.ui.steps;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.Outcome;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.BreakpointMenu;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;

/** The text as a tape that follows the current step. It has nodes only for the symbols in view. */
final class TapeView extends Region {
    private static final Messages WORDS = Messages.of("ui");
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");
    private static final PseudoClass FIRST = PseudoClass.getPseudoClass("first");
    private static final PseudoClass LAST = PseudoClass.getPseudoClass("last");
    private static final PseudoClass FOUND = PseudoClass.getPseudoClass("found");
    private static final PseudoClass END = PseudoClass.getPseudoClass("end");
    private static final double PITCH = 46;
    private static final double HEIGHT = 64;

    /** The room above the symbols for the brackets that mark matches. */
    private static final double TOP = 10;

    /** How many symbols stay in view on either side of the current one. */
    private static final int CONTEXT = 3;

    private final StepsViewModel model;
    private final JumpsViewModel jumps;
    private final Breakpoints breakpoints;
    private final BreakpointMenu menu = new BreakpointMenu();
    private final Pointer pointer;
    private final List<Square> squares = new ArrayList<>();
    private int first;

    TapeView(StepsViewModel model, JumpsViewModel jumps, Breakpoints breakpoints, Pointer pointer) {
        this.jumps = jumps;
        this.breakpoints = breakpoints;
        this.model = model;
        this.pointer = pointer;
        setId("tape");
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
        model.onMove(this::follow);
        pointer.labels().subscribe((before, now) -> draw());
        pointer.text().subscribe((before, now) -> draw());
        breakpoints.stops().subscribe((before, now) -> draw());
        widthProperty().subscribe((before, width) -> {
            setClip(new Rectangle(-6, 0, width.doubleValue() + 6, HEIGHT));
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
        private final Region bracket = styled(new Region(), "match-bracket");
        private final Region emptyMatch = styled(new Region(), "empty-match");
        private final Circle breakpoint = styled(new Circle(7, 47, 4.5), "breakpoint");
        private final int offset;

        Square(int offset) {
            this.offset = offset;
            getChildren().addAll(symbol, taker, bracket, emptyMatch, breakpoint);
            List.of(bracket, emptyMatch, breakpoint).forEach(sign -> sign.setManaged(false));
            emptyMatch.resizeRelocate(-6, -TOP + 1, 8, TOP - 1);
            relocate(offset * PITCH, TOP);
            setOnMouseClicked(event -> {
                if (event.getButton() != MouseButton.PRIMARY) {
                    return;
                }
                if (event.getY() > symbol.getHeight()) {
                    breakpoints.togglePlace(first + offset);
                } else {
                    jumps.goToPlace(first + offset);
                }
            });
            setOnContextMenuRequested(event -> {
                int place = first + offset;
                menu.offer(this, event, breakpoint.isVisible(), () -> breakpoints.togglePlace(place));
            });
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
            breakpoint.setVisible(breakpoints.stops().getValue().places().contains(index));
            symbol.setAccessibleText(spoken(cell, label));
            drawMatches(cell.cover());
            taker.setText(cell.state() == TapeCell.State.REFUSED ? Outcome.FAILS.sign() : label);
            pseudoClassStateChanged(CURRENT, index == model.place());
            pseudoClassStateChanged(END, cell.end());
            pseudoClassStateChanged(POINTED, model.isPointedAt(index, pointer));
        }

        /**
         * Draws this place's piece of the bracket over a match. The pieces join, with a leg at each end of the match.
         */
        private void drawMatches(TapeCell.Cover cover) {
            emptyMatch.setVisible(cover.emptyBefore());
            bracket.setVisible(cover.match() > 0);
            double left = cover.ends().hasStart() ? 3 : 0;
            bracket.resizeRelocate(left, -TOP + 2, (cover.ends().hasEnd() ? PITCH - 7 : PITCH) - left, TOP - 4);
            bracket.pseudoClassStateChanged(FIRST, cover.ends().hasStart());
            bracket.pseudoClassStateChanged(LAST, cover.ends().hasEnd());
            bracket.pseudoClassStateChanged(CURRENT, cover.match() == jumps.match());
            pseudoClassStateChanged(FOUND, cover.match() > 0);
        }

        private String spoken(TapeCell cell, String label) {
            String words = WORDS.text("steps.cell." + styleOf(cell.state()), cell.symbol(), label);
            if (cell.cover().match() > 0) {
                words = WORDS.text("steps.cell.inMatch", words, cell.cover().match());
            }
            return breakpoint.isVisible() ? WORDS.text("steps.cell.breakpoint", words) : words;
        }
    }
}
