package io.regmend.ui.parts;

import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** Styling a control takes time at each start even if it is hidden, so a view that is seldom shown is made when it is. */
public final class OnDemand {
    private OnDemand() {}

    /** The view, or a stand-in that takes no room and gives way to it. The stand-in's parent must be a {@link Pane}. */
    public static Node of(ObservableValue<Boolean> needed, Supplier<Node> view) {
        if (needed.getValue()) {
            return view.get();
        }
        Region standIn = new Region();
        standIn.setManaged(false);
        standIn.setVisible(false);
        // What a binding depends on holds it only weakly.
        standIn.setUserData(needed);
        needed.subscribe((before, now) -> {
            if (now && standIn.getParent() instanceof Pane parent) {
                parent.getChildren().set(parent.getChildren().indexOf(standIn), view.get());
            }
        });
        return standIn;
    }
}
