package io.regmend.ui.present;

import io.regmend.ui.model.Appearance;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** Presenting and zooming. A presentation has its own panes and its own zoom, and the usual ones return after it. */
public final class PresentationViewModel {
    /** The height in which the pattern, the steps and an automaton just fit. */
    private static final double LEAST_HEIGHT = 500;

    private static final double LEAST_WIDTH = 940;
    private static final List<Integer> PERCENTS = List.of(70, 80, 90, 100, 110, 125, 135, 150, 175, 200, 250, 300);

    private final Appearance appearance;
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private double usualZoom = Appearance.ACTUAL_SIZE;

    public PresentationViewModel(Appearance appearance) {
        this.appearance = appearance;
    }

    public ObservableValue<Boolean> presenting() {
        return presenting;
    }

    /** Starts presenting, zoomed in as far as a screen of this size allows. */
    public void start(double width, double height) {
        if (!presenting.get()) {
            appearance.tradePanes();
            usualZoom = appearance.zoom.get();
            double fitting = Appearance.ACTUAL_SIZE * Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT);
            appearance.zoom.set(
                    PERCENTS.stream().filter(percent -> percent <= fitting).reduce(PERCENTS.get(0), Math::max));
            presenting.set(true);
        }
    }

    public void stop() {
        if (presenting.get()) {
            presenting.set(false);
            appearance.tradePanes();
            appearance.zoom.set(usualZoom);
        }
    }

    /** The zoom as a factor, which is 1 at the actual size. */
    public ObservableValue<Double> scale() {
        return appearance.zoom.map(percent ->
                Math.max(PERCENTS.get(0), Math.min(PERCENTS.get(PERCENTS.size() - 1), percent.doubleValue()))
                        / Appearance.ACTUAL_SIZE);
    }

    public void zoomIn() {
        PERCENTS.stream()
                .filter(percent -> percent > appearance.zoom.get())
                .findFirst()
                .ifPresent(appearance.zoom::set);
    }

    public void zoomOut() {
        PERCENTS.stream()
                .filter(percent -> percent < appearance.zoom.get())
                .reduce(Math::max)
                .ifPresent(appearance.zoom::set);
    }

    public void resetZoom() {
        appearance.zoom.set(Appearance.ACTUAL_SIZE);
    }
}
