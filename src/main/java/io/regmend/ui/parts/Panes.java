package io.regmend.ui.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** Panes in a row or a column that resize and collapse. A side pane keeps its size; the main one takes what is left. */
public final class Panes extends SplitPane {
    private final List<Entry> entries = new ArrayList<>();

    /** The length that the dividers were last placed for. */
    private double arrangedFor;

    private boolean halved;

    /** One pane. {@code size} is empty for the main pane, which takes what is left. */
    private record Entry(Region pane, Optional<DoubleProperty> size, ObservableValue<Boolean> shown) {}

    public Panes(Orientation orientation) {
        setOrientation(orientation);
        // Only a drag changes a stored size, so a pane that a small window has squeezed gets its room back.
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node node && isOwnDivider(node) && !halved) {
                rememberSizes();
            }
        });
    }

    /** Puts the two panes of a column side by side, in equal parts, or back. */
    public void setSideBySide(boolean on) {
        halved = on;
        arrangedFor = 0;
        setOrientation(on ? Orientation.HORIZONTAL : Orientation.VERTICAL);
    }

    public void addSide(Region pane, DoubleProperty size, ObservableValue<Boolean> shown) {
        setResizableWithParent(pane, false);
        add(new Entry(pane, Optional.of(size), shown));
    }

    public void addMain(Region pane, ObservableValue<Boolean> shown) {
        add(new Entry(pane, Optional.empty(), shown));
    }

    /** Puts the dividers back where they belong, after a pane's limits have changed. */
    public void rearrange() {
        arrangedFor = 0;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (arrangedFor != length() && length() > 0) {
            arrangedFor = length();
            placeDividers();
            super.layoutChildren();
            // The skin may move the dividers once more for the same resize, as it does on leaving full screen.
            Platform.runLater(this::placeDividers);
        }
    }

    private void placeDividers() {
        List<Entry> shown = shown();
        for (int i = 0; i < shown.size() - 1; i++) {
            double edge = shown.get(i).size().isPresent()
                    ? shown.get(i).size().orElseThrow().get()
                    : length() - shown.get(i + 1).size().orElseThrow().get();
            setDividerPosition(i, halved ? 0.5 : edge / length());
        }
    }

    private void add(Entry entry) {
        entries.add(entry);
        entry.shown().subscribe(now -> {
            getItems().setAll(shown().stream().map(Entry::pane).toList());
            arrangedFor = 0;
        });
    }

    private boolean isOwnDivider(Node node) {
        return node.getStyleClass().contains("split-pane-divider")
                ? equals(node.getParent())
                : node.getParent() != null && isOwnDivider(node.getParent());
    }

    /** A divider sets the size of the side pane before it, or else of the one after it. */
    private void rememberSizes() {
        List<Entry> shown = shown();
        for (int i = 0; i < shown.size() - 1; i++) {
            double edge = getDividerPositions()[i] * length();
            Optional<DoubleProperty> after = shown.get(i + 1).size();
            shown.get(i)
                    .size()
                    .ifPresentOrElse(
                            size -> size.set(edge), () -> after.orElseThrow().set(length() - edge));
        }
    }

    private double length() {
        return getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
    }

    private List<Entry> shown() {
        return entries.stream().filter(entry -> entry.shown().getValue()).toList();
    }
}
