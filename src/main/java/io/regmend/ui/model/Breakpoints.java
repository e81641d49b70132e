package io.regmend.ui.model;

import io.regmend.syntax.Span;
import io.regmend.syntax.TextEdit;
import io.regmend.term.Label;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * Where running and playing stop. A breakpoint on a label moves with it as the pattern is edited. A breakpoint on a
 * symbol lasts while the same text is selected.
 */
public final class Breakpoints {
    private final ObjectProperty<Stops> stops = new SimpleObjectProperty<>(Stops.NONE);

    /**
     * The breakpoints as an immutable value, so that a worker can read them.
     *
     * @param offsets where the labels with a breakpoint start in the pattern
     * @param places the places on the tape that have a breakpoint
     */
    public record Stops(Set<Integer> offsets, Set<Integer> places) {
        static final Stops NONE = new Stops(Set.of(), Set.of());

        public boolean isEmpty() {
            return equals(NONE);
        }

        /**
         * Whether any of these labels has a breakpoint. One inside a lookaround stops the run where the lookaround is
         * tested, so that the user can step in.
         */
        public boolean isOnAny(List<Label> labels) {
            return labels.stream()
                    .map(Label::span)
                    .anyMatch(span -> offsets.stream().anyMatch(span::contains));
        }
    }

    public Breakpoints(Editor editor) {
        editor.state().subscribe(this::follow);
    }

    public ObservableValue<Stops> stops() {
        return stops;
    }

    public void toggleLabel(Span label) {
        stops.set(new Stops(
                toggled(stops.get().offsets(), label.start()), stops.get().places()));
    }

    public void togglePlace(int place) {
        stops.set(new Stops(stops.get().offsets(), toggled(stops.get().places(), place)));
    }

    /** Clears the breakpoints on symbols, for when another text is put on the tape. */
    public void clearPlaces() {
        stops.set(new Stops(stops.get().offsets(), Set.of()));
    }

    public void clear() {
        stops.set(Stops.NONE);
    }

    private void follow(Editor.State before, Editor.State now) {
        if (stops.get().isEmpty()) {
            return;
        }
        TextEdit edit =
                TextEdit.between(before.document().pattern(), now.document().pattern());
        int growth = edit.growth();
        Set<Integer> offsets = stops.get().offsets().stream()
                .filter(offset -> !edit.span().contains(offset))
                .map(offset -> offset < edit.span().start() ? offset : offset + growth)
                .collect(Collectors.toUnmodifiableSet());
        stops.set(
                new Stops(offsets, text(before).equals(text(now)) ? stops.get().places() : Set.of()));
    }

    private static Optional<String> text(Editor.State state) {
        return state.selected().map(slot -> slot.textIn(state.document()));
    }

    private static Set<Integer> toggled(Set<Integer> set, int member) {
        Set<Integer> next = new HashSet<>(set);
        if (!next.remove(member)) {
            next.add(member);
        }
        return Set.copyOf(next);
    }
}
