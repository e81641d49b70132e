package io.regmend.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The switches of the View menu. They are no part of the document, and are not undone. */
public record Appearance(
        BooleanProperty dark,
        BooleanProperty labelNumbers,
        BooleanProperty examples,
        BooleanProperty steps,
        BooleanProperty fixes) {
    public static Appearance standard() {
        return new Appearance(
                new SimpleBooleanProperty(false),
                new SimpleBooleanProperty(true),
                new SimpleBooleanProperty(true),
                new SimpleBooleanProperty(true),
                new SimpleBooleanProperty(true));
    }
}
