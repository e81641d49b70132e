package io.regmend.ui.parts;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Lays its content out in less room and draws it that much larger, or the other way round. */
public final class Zoomed extends Region {
    /** The room that both layouts need at their actual size. */
    private static final double NEEDED_WIDTH = 1250;

    private static final double NEEDED_HEIGHT = 650;

    /** The content shrinks in steps, so that it does not swim while the window is dragged. */
    private static final List<Double> STEPS = List.of(1.0, 0.9, 0.8);

    private final Region content;
    private final ObservableValue<Double> factor;
    private final ObservableValue<Boolean> fitting;
    private final Scale scale = new Scale();

    /** While {@code fitting} holds, a small window shrinks its content a little, so that no pane is cut off. */
    public Zoomed(Region content, ObservableValue<Double> factor, ObservableValue<Boolean> fitting) {
        this.content = content;
        this.factor = factor;
        this.fitting = fitting;

        content.getTransforms().add(scale);
        getChildren().add(content);
        factor.subscribe(now -> requestLayout());
        fitting.subscribe(now -> requestLayout());
    }

    @Override
    protected void layoutChildren() {
        double now = factor.getValue() * (fitting.getValue() ? shrinking() : 1);
        scale.setX(now);
        scale.setY(now);
        content.resize(Math.floor(getWidth() / scale.getX()), Math.floor(getHeight() / scale.getY()));
    }

    private double shrinking() {
        double room = Math.min(getWidth() / NEEDED_WIDTH, getHeight() / NEEDED_HEIGHT);
        return STEPS.stream().filter(step -> step <= room).findFirst().orElse(STEPS.get(STEPS.size() - 1));
    }
}
