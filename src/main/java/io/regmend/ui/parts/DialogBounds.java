package io.regmend.ui.parts;

import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Rectangle2D;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/**
 * Keeps a new dialog where JavaFX put it. Under X11, the first dialog of a maximised window can lose its bounds while
 * the window manager adds the frame. It would then stay a small square in the corner of the screen.
 */
final class DialogBounds {
    /** The frame and the title bar may shift a dialog by this many pixels. */
    private static final double FRAME = 60;

    private static final Duration BETWEEN_LOOKS = Duration.millis(60);
    private static final int LOOKS = 8;

    private DialogBounds() {}

    static void keep(Window dialog) {
        dialog.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> {
            Rectangle2D asked = new Rectangle2D(dialog.getX(), dialog.getY(), dialog.getWidth(), dialog.getHeight());
            Timeline looks = new Timeline(new KeyFrame(BETWEEN_LOOKS, look -> restore(dialog, asked)));
            looks.setCycleCount(LOOKS);
            looks.play();
        });
    }

    private static void restore(Window dialog, Rectangle2D asked) {
        if (dialog.getWidth() < asked.getWidth() - FRAME || dialog.getHeight() < asked.getHeight() - FRAME) {
            dialog.sizeToScene();
        }
        if (dialog.getX() < asked.getMinX() - FRAME && dialog.getY() < FRAME) {
            dialog.setX(asked.getMinX());
            dialog.setY(asked.getMinY());
        }
    }
}
