package io.regmend.ui.steps;

import io.regmend.ui.model.Breakpoints;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.BreakpointMenu;
import io.regmend.ui.parts.MarkedLine;
import java.util.stream.Stream;
import javafx.scene.input.MouseButton;

/** The tape of the Work layout: the line itself. A click goes to the step that reads a symbol. */
public final class LineTapeView extends MarkedLine {
    private static final double COLUMN_WIDTH = 9.04;

    public LineTapeView(StepsViewModel model, JumpsViewModel jumps, Breakpoints breakpoints, Pointer pointer) {
        setId("line-tape");
        Runnable draw = () -> show(model.line((int) (getWidth() / COLUMN_WIDTH), pointer));
        model.onMove(draw);
        Stream.of(pointer.labels(), pointer.text(), breakpoints.stops(), widthProperty())
                .forEach(cause -> cause.subscribe((before, now) -> draw.run()));
        setOnMouseMoved(event -> pointer.pointAt(offsetAt(event.getX()).stream()
                .boxed()
                .flatMap(offset -> model.labelsAt(model.placeAt(offset)).stream())
                .toList()));
        setOnMouseExited(event -> pointer.leave());
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                offsetAt(event.getX()).ifPresent(offset -> jumps.goToPlace(model.placeAt(offset)));
            }
        });
        BreakpointMenu menu = new BreakpointMenu();
        setOnContextMenuRequested(event -> offsetAt(event.getX()).ifPresent(offset -> {
            int place = model.placeAt(offset);
            menu.offer(
                    this,
                    event,
                    breakpoints.stops().getValue().places().contains(place),
                    () -> breakpoints.togglePlace(place));
        }));
    }
}
