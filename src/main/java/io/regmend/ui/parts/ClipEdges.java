package io.regmend.ui.parts;

import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;

/**
 * Works round a fault in how JavaFX repaints. Say a row of a scrolled list changes, and begins exactly where the list
 * is clipped. The area to repaint then has no height. JavaFX skips that area, but still counts the panes round the row
 * as waiting for it, and passes on none of their later changes. They stay as they were until the mouse goes over them.
 *
 * <p>So each clip is made a hair smaller. No pixel changes, and no node can touch its edge without crossing it. Turning
 * off partial repainting would do too, but more than doubles the time to draw a keystroke without a graphics card.
 */
public final class ClipEdges {
    private static final double SCALE = 0.9999;

    private ClipEdges() {}

    /** Shrinks the clips after each layout, since they belong to the skins of controls, which come and go. */
    public static void guard(Scene scene) {
        scene.addPostLayoutPulseListener(() -> shrinkClips(scene.getRoot()));
    }

    private static void shrinkClips(Node node) {
        Node clip = node.getClip();
        if (clip != null) {
            clip.setScaleX(SCALE);
            clip.setScaleY(SCALE);
        }
        if (node.isVisible() && node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(ClipEdges::shrinkClips);
        }
    }
}
