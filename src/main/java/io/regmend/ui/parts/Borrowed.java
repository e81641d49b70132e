package io.regmend.ui.parts;

import static io.regmend.ui.parts.Controls.shownWhen;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** One of several places where the same view can appear. Whichever place is shown takes the view from the others. */
public final class Borrowed extends StackPane {
    public Borrowed(ObservableValue<Boolean> needed, Supplier<? extends Node> view) {
        shownWhen(needed, this);
        Runnable take = () -> {
            if (needed.getValue() && getChildren().isEmpty()) {
                getChildren().add(view.get());
            }
        };
        needed.subscribe(now -> take.run());
        // When several conditions change in turn, another place may take the view for a moment. Take it back.
        getChildren().subscribe(() -> Platform.runLater(take));
    }
}
