package io.regmend.ui.parts;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Makes a seldom-used view only when it is first shown. Even a hidden control takes time to style at each start. */
public final class OnDemand {
    private OnDemand() {}

    /** The view, or an empty stand-in that the view replaces when needed. Put the stand-in in a {@link Pane}. */
    public static Node of(ObservableValue<Boolean> needed, Supplier<Node> view) {
        if (needed.getValue()) {
            return view.get();
        }
        Region standIn = new Region();
        standIn.setManaged(false);
        standIn.setVisible(false);
        // Keeps the binding alive. The values that it depends on hold it only weakly.
        standIn.setUserData(needed);
        needed.subscribe((before, now) -> {
            if (now && standIn.getParent() instanceof Pane parent) {
                parent.getChildren().set(parent.getChildren().indexOf(standIn), view.get());
            }
        });
        return standIn;
    }
}
