package io.regmend.ui.parts;

import static io.regmend.ui.parts.Controls.shownWhen;

import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** One of several places for one view. It takes the view whenever it is the one that is shown. */
public final class Borrowed extends StackPane {
    public Borrowed(ObservableValue<Boolean> needed, Supplier<? extends Node> view) {
        shownWhen(needed, this);
        Runnable take = () -> {
            if (needed.getValue() && getChildren().isEmpty()) {
                getChildren().add(view.get());
            }
        };
        needed.subscribe(now -> take.run());
        // While several conditions change one after the other, another place may take it for a moment.
        getChildren().subscribe(() -> Platform.runLater(take));
    }
}
