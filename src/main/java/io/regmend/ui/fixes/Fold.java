package io.regmend.ui.fixes;

import static io.regmend.ui.parts.Controls.styled;

import java.util.List;
import java.util.function.Supplier;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A link that shows more at the end of a box, and hides it again. */
final class Fold {
    private Fold() {}

    static Hyperlink of(String show, String hide, VBox box, Supplier<List<? extends Node>> content) {
        Hyperlink link = new Hyperlink(show);
        link.setMinWidth(Region.USE_PREF_SIZE);
        VBox unfolded = styled(new VBox(), "unfolded");
        unfolded.setOnMouseClicked(Event::consume);
        link.setOnMouseClicked(Event::consume);
        link.setOnAction(event -> {
            boolean wasOpen = box.getChildren().remove(unfolded);
            link.setText(wasOpen ? show : hide);
            if (!wasOpen) {
                unfolded.getChildren().setAll(content.get());
                box.getChildren().add(unfolded);
            }
        });
        return link;
    }
}
