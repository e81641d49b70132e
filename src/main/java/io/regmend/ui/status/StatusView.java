package io.regmend.ui.status;

import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.parts.BusySign;
import io.regmend.words.Messages;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** The line at the foot of the window. */
public final class StatusView extends HBox {
    private static final Messages WORDS = Messages.of("ui");

    /** {@code enlargeKey} is the key that gives a pane all the room. */
    public StatusView(StatusViewModel model, ObservableValue<String> confirmation, String enlargeKey) {
        Label summary = note(model.summary());
        summary.setId("summary");
        getStyleClass().add("status-bar");
        getChildren()
                .addAll(
                        summary,
                        note(model.size()),
                        spacer(),
                        styled(named("confirmation", note(confirmation)), "confirmation"),
                        note(model.isEnlarged().map(on -> on ? WORDS.text("status.enlarged", enlargeKey) : "")),
                        new BusySign(WORDS.text("status.busy"), lasting(model.busy())));
    }
}
