package io.regmend.ui.model;

import java.util.Collection;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The labels that the mouse points at in one pane, and that light up in all of them. */
public final class Pointer {
    private final ReadOnlyObjectWrapper<Set<Integer>> labels = new ReadOnlyObjectWrapper<>(Set.of());

    public ReadOnlyObjectProperty<Set<Integer>> labels() {
        return labels.getReadOnlyProperty();
    }

    public boolean isAt(int label) {
        return labels.get().contains(label);
    }

    public void pointAt(Collection<Integer> pointed) {
        labels.set(Set.copyOf(pointed));
    }

    public void leave() {
        labels.set(Set.of());
    }
}
