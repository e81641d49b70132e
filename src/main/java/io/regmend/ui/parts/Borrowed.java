package io.regmend.ui.parts;

import static io.regmend.ui.parts.Controls.shownWhen;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The place of a view that both layouts have. It takes the view whenever its own layout is shown. */
public final class Borrowed extends StackPane {
    public Borrowed(ObservableValue<Boolean> needed, Supplier<? extends Node> view) {
        shownWhen(needed, this);
        needed.subscribe(now -> {
            Node node = now ? view.get() : null;
            if (node != null && !getChildren().contains(node)) {
                getChildren().setAll(node);
            }
        });
    }
}
