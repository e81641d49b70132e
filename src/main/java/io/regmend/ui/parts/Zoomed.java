package io.regmend.ui.parts;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Lays its content out in less room, and draws it that much larger. */
public final class Zoomed extends Region {
    private final Region content;
    private final Scale scale = new Scale();

    public Zoomed(Region content, ObservableValue<Double> factor) {
        this.content = content;

        content.getTransforms().add(scale);
        getChildren().add(content);
        factor.subscribe(now -> {
            scale.setX(now);
            scale.setY(now);
            requestLayout();
        });
    }

    @Override
    protected void layoutChildren() {
        content.resize(Math.floor(getWidth() / scale.getX()), Math.floor(getHeight() / scale.getY()));
    }
}
