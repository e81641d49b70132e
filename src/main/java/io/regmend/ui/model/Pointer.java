package io.regmend.ui.model;

import io.regmend.syntax.Span;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** What the user points at or selects in one pane. All the other panes follow it. */
public final class Pointer {
    private final ReadOnlyObjectWrapper<Set<Integer>> labels = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyObjectWrapper<Optional<Span>> text = new ReadOnlyObjectWrapper<>(Optional.empty());

    private final ReadOnlyObjectWrapper<Optional<Span>> place = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Span> selection = new ReadOnlyObjectWrapper<>(Span.at(0));

    public ReadOnlyObjectProperty<Set<Integer>> labels() {
        return labels.getReadOnlyProperty();
    }

    public boolean isAt(int label) {
        return labels.get().contains(label);
    }

    /** The part of the text that is pointed at. If it is empty, every symbol that the labels took counts. */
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

    /** A whole subpattern that is pointed at. */
    public ReadOnlyObjectProperty<Optional<Span>> place() {
        return place.getReadOnlyProperty();
    }

    /** Points at a subpattern or, if {@code pointed} is false, stops pointing at it. */
    public void pointAt(Span subpattern, boolean pointed) {
        place.set(pointed ? Optional.of(subpattern) : Optional.empty());
    }

    /** What is selected in the pattern editor. */
    public ReadOnlyObjectProperty<Span> selection() {
        return selection.getReadOnlyProperty();
    }

    /** Sets the selection. All empty selections count as the same, so that moving the caret changes nothing. */
    public void select(Span selected) {
        Span next = selected.isEmpty() ? Span.at(0) : selected;
        if (!next.equals(selection.get())) {
            selection.set(next);
        }
    }

    public void leave() {
        pointAt(Set.of());
        place.set(Optional.empty());
    }
}
