package io.regmend.ui.model;

import io.regmend.syntax.Span;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The labels that the mouse points at in one pane, and that light up in all of them. */
public final class Pointer {
    private final ReadOnlyObjectWrapper<Set<Integer>> labels = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyObjectWrapper<Optional<Span>> text = new ReadOnlyObjectWrapper<>(Optional.empty());

    public ReadOnlyObjectProperty<Set<Integer>> labels() {
        return labels.getReadOnlyProperty();
    }

    public boolean isAt(int label) {
        return labels.get().contains(label);
    }

    /** The part of the text that is meant. If there is none, it is every symbol that the labels took. */
    public ReadOnlyObjectProperty<Optional<Span>> text() {
        return text.getReadOnlyProperty();
    }

    public void pointAt(Collection<Integer> pointed) {
        pointAt(pointed, Optional.empty());
    }

    public void pointAt(Collection<Integer> pointed, Optional<Span> part) {
        text.set(part);
        labels.set(Set.copyOf(pointed));
    }

    public void leave() {
        pointAt(Set.of());
    }
}
