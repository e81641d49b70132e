package io.regmend.ui.keys;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;

/**
 * Lets Tab and Shift+Tab leave a text area, which would otherwise type them. JavaFX moves the focus only for its own
 * controls, so the key is handed to an invisible button before or after the area.
 */
public final class TabExit {
    private TabExit() {}

    /** The area must be a child of {@code parent}. */
    public static void install(Pane parent, Node area) {
        Button before = steppingStone();
        Button after = steppingStone();
        int index = parent.getChildren().indexOf(area);
        parent.getChildren().add(index + 1, after);
        parent.getChildren().add(index, before);
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB) {
                event.consume();
                Button stone = event.isShiftDown() ? before : after;
                stone.fireEvent(event.copyFor(stone, stone));
            }
        });
    }

    private static Button steppingStone() {
        Button stone = new Button();
        stone.setVisible(false);
        stone.setManaged(false);
        stone.setFocusTraversable(false);
        return stone;
    }
}
