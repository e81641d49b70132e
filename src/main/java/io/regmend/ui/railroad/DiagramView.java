package io.regmend.ui.railroad;

import static io.regmend.ui.parts.Controls.styled;

import io.regmend.diagram.Diagram;
import io.regmend.layout.Box;
import io.regmend.syntax.Span;
import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;

/** The diagram, scrolled to where the stepper is. It has shapes only for what is in view, or near it. */
public final class DiagramView extends ScrollPane {
    /** How many pixels stay in view on each side of the current station. */
    private static final double CONTEXT = 140;

    private static final double SPARE = 600;

    private final DiagramViewModel model;
    private final Pointer pointer;
    private final Pane sheet = styled(new Pane(), "diagram");
    private final Group shapes = new Group();
    private final Group pointed = new Group();
    private Box drawn = new Box(0, 0, 0, 0);

    public DiagramView(DiagramViewModel model, Pointer pointer) {
        this.model = model;
        this.pointer = pointer;
        styled(this, "diagram-view").setId("diagram");
        sheet.getChildren().addAll(shapes, pointed);
        sheet.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        sheet.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setContent(styled(new StackPane(sheet), "mount"));
        setFitToHeight(true);
        setFitToWidth(true);
        setPannable(true);
        setMinSize(0, 0);
        model.shown().subscribe(now -> show());
        viewportBoundsProperty()
                .map(box -> List.of(box.getWidth(), box.getHeight()))
                .subscribe((before, now) -> Platform.runLater(this::show));
        Stream.of(hvalueProperty(), vvalueProperty())
                .forEach(scroll -> scroll.subscribe((before, now) -> {
                    if (!drawn.union(view()).equals(drawn)) {
                        draw();
                    }
                }));
        pointer.labels().subscribe((before, now) -> drawPointed());
        sheet.setOnMouseMoved(event -> pointAt(new Box(event.getX(), event.getY(), event.getX(), event.getY())));
        sheet.setOnMouseExited(event -> pointer.leave());
        // A diagram is wide and low, so the wheel scrolls it sideways if it cannot scroll up or down.
        addEventFilter(ScrollEvent.SCROLL, event -> {
            if (hidden().getY() <= 0 && hidden().getX() > 0) {
                setHvalue(getHvalue() - (event.getDeltaX() + event.getDeltaY()) / hidden().getX());
                event.consume();
            }
        });
    }

    private Optional<Diagram> diagram() {
        return model.shown().getValue().map(DiagramViewModel.Lit::diagram);
    }

    private void show() {
        Box bounds = diagram().map(Diagram::bounds).orElse(new Box(0, 0, 0, 0));
        sheet.setPrefSize(bounds.width(), bounds.height());
        setAccessibleText(Messages.of("work")
                .text(
                        "diagram.spoken",
                        diagram().stream()
                                .flatMap(all -> all.stations().stream())
                                .limit(100)
                                .map(Diagram.Station::text)
                                .collect(Collectors.joining(", "))));
        layout();
        model.shown().getValue().flatMap(lit -> lit.lights().focus()).ifPresent(this::reveal);
        draw();
    }

    private void reveal(Box focus) {
        Box view = view();
        Point2D hidden = hidden();
        if (hidden.getX() > 0) {
            setHvalue(Math.min(Math.max(view.left(), focus.right() + CONTEXT - view.width()), focus.left() - CONTEXT)
                    / hidden.getX());
        }
        if (hidden.getY() > 0) {
            setVvalue((focus.centre().y() - view.height() / 2) / hidden.getY());
        }
    }

    /** How much of the diagram does not fit, across and down. */
    private Point2D hidden() {
        return new Point2D(
                getContent().minWidth(-1) - getViewportBounds().getWidth(),
                getContent().minHeight(-1) - getViewportBounds().getHeight());
    }

    private Box view() {
        double left = Math.max(0, hidden().getX()) * getHvalue();
        double top = Math.max(0, hidden().getY()) * getVvalue();
        return new Box(
                left,
                top,
                left + getViewportBounds().getWidth(),
                top + getViewportBounds().getHeight());
    }

    private void draw() {
        drawn = view().grown(SPARE);
        shapes.getChildren()
                .setAll(model.shown()
                        .getValue()
                        .map(lit -> new DiagramNodes(lit.diagram(), lit.lights(), drawn).all())
                        .orElse(List.of()));
        drawPointed();
    }

    private void drawPointed() {
        pointed.getChildren().clear();
        diagram().stream()
                .flatMap(all -> all.stations().stream())
                .filter(station -> station.box().overlaps(drawn))
                .forEach(station -> station.stops().stream()
                        .filter(stop -> pointer.isAt(stop.label()))
                        .forEach(stop -> pointed.getChildren()
                                .add(DiagramNodes.rectangle(
                                        stop.box(), station.stops().size() == 1 ? station.corner() : 0, "pointed"))));
    }

    /** Points at the labels of the station under the mouse, or else at the subpattern of the innermost frame there. */
    private void pointAt(Box mouse) {
        diagram().ifPresent(all -> {
            List<Integer> labels = all.stations().stream()
                    .filter(station -> station.box().overlaps(mouse))
                    .flatMap(station -> station.stops().stream())
                    .map(Diagram.Stop::label)
                    .toList();
            Optional<Span> part = all.frames().stream()
                    .filter(frame -> labels.isEmpty()
                            && frame.box().union(frame.caption().box()).overlaps(mouse))
                    .map(Diagram.Frame::span)
                    .findFirst();
            pointer.pointAt(labels);
            pointer.pointAt(part.orElse(Span.at(0)), part.isPresent());
        });
    }
}
