package io.regmend.ui.parts;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;

/** A spinner beside a few words. The spinner exists only while it shows, so an idle window animates nothing. */
public final class BusySign extends Label {
    public BusySign(String text, ObservableValue<Boolean> shown) {
        super(text);
        setGraphicTextGap(7);
        Controls.shownWhen(shown, Controls.styled(this, "note"));
        shown.subscribe(now -> setGraphic(now ? new ProgressIndicator() : null));
    }
}
