package io.regmend.ui.parts;

import io.regmend.ui.model.Outcome;
import javafx.scene.control.Label;

/** A tick or a cross. */
public final class OutcomeSign extends Label {
    public void show(Outcome outcome) {
        setText(outcome.sign());
        getStyleClass().setAll("label", "outcome", Controls.styleOf(outcome));
    }
}
