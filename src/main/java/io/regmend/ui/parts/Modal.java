package io.regmend.ui.parts;

import io.regmend.workspace.OperatingSystem;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Keeps a window from being used while its dialog is open.
 *
 * <p>On Linux, JavaFX does that by fixing the window's size, and many window managers then stop maximising it. So there
 * the window stays as it is, and only its input is dropped.
 */
final class Modal {
    private Modal() {}

    /** Makes a dialog modal, and returns the modality that it must be given before it is shown. */
    static Modality over(Window owner, Window dialog) {
        if (OperatingSystem.current() != OperatingSystem.LINUX) {
            return Modality.WINDOW_MODAL;
        }
        EventHandler<Event> drop = event -> {
            event.consume();
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                dialog.requestFocus();
            }
        };
        dialog.showingProperty().subscribe((before, showing) -> {
            if (showing) {
                owner.addEventFilter(InputEvent.ANY, drop);
                owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, drop);
            } else {
                owner.removeEventFilter(InputEvent.ANY, drop);
                owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, drop);
            }
        });
        return Modality.NONE;
    }

    /** The newest open dialog of a window, or else the window itself. A file dialog must belong to that one, or it opens behind it. */
    static Window frontOf(Window owner) {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage stage && owner.equals(stage.getOwner()))
                .reduce((older, newer) -> newer)
                .map(Modal::frontOf)
                .orElse(owner);
    }

    /** Shows a file dialog. That is always modal in JavaFX's way, so its owner is maximised again afterwards. */
    static <T> T keepingMaximised(Window owner, Supplier<T> fileDialog) {
        boolean wasMaximised = owner instanceof Stage stage && stage.isMaximized();
        T chosen = fileDialog.get();
        if (wasMaximised && owner instanceof Stage stage) {
            // The window manager refuses until it has heard that the window may change its size again.
            PauseTransition wait = new PauseTransition(Duration.millis(200));
            wait.setOnFinished(over -> stage.setMaximized(true));
            wait.play();
        }
        return chosen;
    }
}
