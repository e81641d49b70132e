package io.regmend.ui;

import io.regmend.limits.Budget;
import io.regmend.repair.Problem;
import io.regmend.repair.search.Strategy;
import io.regmend.ui.wiring.WindowViewModel;
import io.regmend.workspace.Document;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.util.Duration;

/** Gets the first fixes on the screen sooner, by making the rest of the window wait for them. */
final class FirstFixes {
    /** How long the other panes wait at most, so that a long search does not hold them up. */
    private static final Duration PATIENCE = Duration.millis(700);

    private final Runnable then;
    private boolean done;

    private FirstFixes(Runnable then) {
        this.then = then;
    }

    /** Runs a search on another core while JavaFX starts, because a first search mostly waits for classes to load. */
    static void rehearse() {
        Problem problem = Document.WORKED_EXAMPLE.problem();
        Strategy.BEST.find(problem, 1, Budget.unlimited());
    }

    /** Runs {@code then} after the first frame that has fixes, or that says why it has none. */
    static void whenDrawn(Scene scene, WindowViewModel model, Runnable then) {
        FirstFixes wait = new FirstFixes(then);
        PauseTransition patience = new PauseTransition(PATIENCE);
        patience.setOnFinished(event -> wait.end());
        scene.addPostLayoutPulseListener(() -> {
            if (!model.fixes().cards().getValue().isEmpty()
                    || !model.fixes().apart().getValue().isEmpty()
                    || !model.fixes().notice().getValue().isEmpty()) {
                wait.end();
            } else if (!wait.done) {
                patience.play();
            }
        });
    }

    private void end() {
        if (!done) {
            done = true;
            Platform.runLater(then);
        }
    }
}
