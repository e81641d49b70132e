package io.regmend.ui.parts;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;

/** Panes side by side that resize and collapse. A side pane keeps its width; the main one takes what is left. */
public final class Panes extends SplitPane {
    private final List<Entry> entries = new ArrayList<>();
    private boolean arranged;

    private record Entry(Region pane, ObservableValue<Boolean> shown) {}

    public void addSide(Region pane, double width, ObservableValue<Boolean> shown) {
        pane.setPrefWidth(width);
        setResizableWithParent(pane, false);
        addMain(pane, shown);
    }

    public void addMain(Region pane, ObservableValue<Boolean> shown) {
        entries.add(new Entry(pane, shown));
        shown.subscribe(now -> {
            rememberWidths();
            getItems().setAll(shownPanes());
            arranged = false;
        });
    }

    @Override
    protected void layoutChildren() {
        if (!arranged && getWidth() > 0) {
            arranged = true;
            List<Region> panes = shownPanes();
            for (int i = 0; i < panes.size() - 1; i++) {
                boolean fromLeft = !isResizableWithParent(panes.get(i));
                double edge = fromLeft
                        ? panes.get(i).getPrefWidth()
                        : getWidth() - panes.get(i + 1).getPrefWidth();
                setDividerPosition(i, edge / getWidth());
            }
        }
        super.layoutChildren();
    }

    /** Only while all are shown: a side pane may have been stretched to fill the place of another. */
    private void rememberWidths() {
        if (arranged && getItems().size() == entries.size()) {
            entries.forEach(entry -> entry.pane().setPrefWidth(entry.pane().getWidth()));
        }
    }

    private List<Region> shownPanes() {
        return entries.stream()
                .filter(entry -> entry.shown().getValue())
                .map(Entry::pane)
                .toList();
    }
}
