package io.regmend.ui.present;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Appearance;
import io.regmend.words.Messages;
import javafx.beans.property.BooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The strip at the foot of a presentation, where the teacher picks the panes. */
public final class PresentationView extends HBox {
    private static final Messages WORDS = Messages.of("ui");

    public PresentationView(PresentationViewModel model, PredictViewModel predict, Appearance appearance) {
        shownWhen(model.presenting(), styled(this, "row", "presenter", "compact"))
                .getChildren()
                .addAll(
                        toggle("present.examples", appearance.examples),
                        toggle("steps.title", appearance.steps),
                        toggle("automaton.title", appearance.automaton),
                        toggle("fixes.title", appearance.fixes),
                        toggle("present.panels", appearance.panels),
                        spacer(),
                        toggle("predict.title", predict.on()),
                        styled(button(WORDS.text("present.stop"), model::stop), "compact"));
        setMinHeight(USE_PREF_SIZE);
    }

    /** Full screen and high contrast follow the model, and leaving full screen ends the presentation. */
    public static void attach(PresentationViewModel model, Stage stage) {
        stage.setFullScreenExitHint("");
        model.presenting().subscribe((before, on) -> {
            stage.setFullScreen(on);
            stage.getScene().getRoot().pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), on);
        });
        stage.fullScreenProperty().subscribe((before, full) -> {
            if (!full) {
                model.stop();
            }
        });
        stage.addEventFilter(WindowEvent.WINDOW_HIDING, event -> model.stop());
    }

    private static ToggleButton toggle(String key, BooleanProperty on) {
        ToggleButton button = new ToggleButton(WORDS.text(key));
        button.selectedProperty().bindBidirectional(on);
        button.setFocusTraversable(false);
        return button;
    }
}
