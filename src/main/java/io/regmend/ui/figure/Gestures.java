package io.regmend.ui.figure;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.layout.Point;
import io.regmend.layout.StateShape;
import java.util.Optional;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** What the mouse and the keys do in a {@link FigureView}: point, pan, zoom and drag a state. */
final class Gestures {
    private static final double ZOOM_PER_PIXEL = 1.004;
    private static final double KEY_PAN = 40;
    private static final double TOOLTIP_WIDTH = 480;

    private final FigureView view;
    private final Tooltip tooltip = new Tooltip();
    private Optional<Integer> hovered = Optional.empty();
    private Optional<StateShape> held = Optional.empty();

    /** The point of the drawing that the mouse went down on. */
    private Point grip = new Point(0, 0);

    Gestures(FigureView view) {
        this.view = view;
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(TOOLTIP_WIDTH);
        styled(tooltip, "state-name");
        view.setOnMouseMoved(event -> hover(view.nodeAt(pointOf(event)).map(StateShape::id)));
        view.setOnMouseExited(event -> hover(Optional.empty()));
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(this::drag);
        view.setOnScroll(event -> zoom(Math.pow(ZOOM_PER_PIXEL, event.getDeltaY()), event.getX(), event.getY()));
        view.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        view.setOnKeyPressed(this::key);
        view.setOnKeyTyped(this::character);
    }

    /** Lets go of the states of a drawing that is being replaced. */
    void reset() {
        held = Optional.empty();
        hover(Optional.empty());
    }

    private void hover(Optional<Integer> state) {
        if (!state.equals(hovered)) {
            hovered = state;
            tooltip.hide();
            tooltip.setText(view.hover(state));
            view.setCursor(state.isPresent() ? Cursor.OPEN_HAND : Cursor.DEFAULT);
            Tooltip.uninstall(view, tooltip);
            if (state.isPresent()) {
                Tooltip.install(view, tooltip);
            }
        }
    }

    private void press(MouseEvent event) {
        view.requestFocus();
        grip = pointOf(event);
        held = view.nodeAt(grip);
        if (held.isEmpty() && event.getClickCount() == 2) {
            view.fit();
            grip = pointOf(event);
        }
    }

    private void drag(MouseEvent event) {
        Point way = pointOf(event).minus(grip);
        Camera camera = view.camera();
        held.ifPresentOrElse(
                node -> view.drag(node.id(), node.centre().plus(way)),
                () -> pan(way.x() * camera.scale(), way.y() * camera.scale()));
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> pan(KEY_PAN, 0);
            case RIGHT -> pan(-KEY_PAN, 0);
            case UP -> pan(0, KEY_PAN);
            case DOWN -> pan(0, -KEY_PAN);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** The zoom keys go by character and not by key code, since keyboards have them in different places. */
    private void character(KeyEvent event) {
        switch (event.getCharacter()) {
            case "+", "=" -> view.zoomIn();
            case "-" -> view.zoomOut();
            case "0" -> view.fit();
            default -> {}
        }
    }

    private void pan(double right, double down) {
        view.look(view.camera().panned(right, down));
    }

    private void zoom(double factor, double x, double y) {
        view.look(view.camera().zoomed(factor, x - view.getWidth() / 2, y - view.getHeight() / 2));
    }

    private Point pointOf(MouseEvent event) {
        return view.camera().pointAt(event.getX() - view.getWidth() / 2, event.getY() - view.getHeight() / 2);
    }
}
