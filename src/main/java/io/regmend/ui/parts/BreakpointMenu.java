package io.regmend.ui.parts;

import io.regmend.words.Messages;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;

/** The context menu of a label or a symbol. */
public final class BreakpointMenu extends ContextMenu {
    private static final Messages WORDS = Messages.of("ui");

    public void offer(Node owner, ContextMenuEvent request, boolean isSet, Runnable toggle) {
        MenuItem choice = new MenuItem(WORDS.text(isSet ? "breakpoint.remove" : "breakpoint.set"));
        choice.setOnAction(event -> toggle.run());
        getItems().setAll(List.of(choice));
        // With the window as its owner, the menu closes on any click, even one on the node that opened it.
        show(owner.getScene().getWindow(), request.getScreenX(), request.getScreenY());
        request.consume();
    }
}
