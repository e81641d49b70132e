package io.regmend.ui.examples;

import io.regmend.ui.model.Analysis;
import io.regmend.ui.model.Editor;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.workspace.Document;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The rows of the two lists: the examples that the filter lets through. */
public final class ExampleLists {
    private final Editor editor;
    private final Analysis analysis;
    private final Map<Side, Rows> sides = Map.of(Side.ACCEPT, new Rows(), Side.REJECT, new Rows());
    private final ObjectProperty<ExampleFilter> filter = new SimpleObjectProperty<>(ExampleFilter.ALL);
    private final ObjectProperty<Optional<ExampleSlot>> selected = new SimpleObjectProperty<>(Optional.empty());

    /** The rows of one list: the text of each, and its index among the document's examples on that side. */
    private static final class Rows {
        final ObservableList<String> texts = FXCollections.observableArrayList();
        int[] indexes = {};
    }

    ExampleLists(Editor editor, Analysis analysis) {
        this.editor = editor;
        this.analysis = analysis;
        editor.onOpen(document -> filter.set(ExampleFilter.ALL));
        editor.state().subscribe((before, now) -> {
            Document old = before.document();
            if (filter.get().place().isPresent()
                    && !old.pattern().equals(now.document().pattern())) {
                filter.set(ExampleFilter.ALL);
            } else if (!old.accept().equals(now.document().accept())
                    || !old.reject().equals(now.document().reject())) {
                update();
            }
            selected.set(editor.selected());
        });
        analysis.allFailures().subscribe((before, now) -> {
            if (filter.get().failingOnly()) {
                update();
            }
        });
        filter.subscribe(now -> update());
    }

    public ObservableList<String> texts(Side side) {
        return rows(side).texts;
    }

    public ObservableValue<Optional<ExampleSlot>> selected() {
        return selected;
    }

    public ObservableValue<ExampleFilter> filter() {
        return filter;
    }

    /** Sets the filter. If that hides the selected example, the first visible one is selected instead. */
    public void setFilter(ExampleFilter next) {
        filter.set(next);
        if (editor.selected().filter(slot -> rowOf(slot) < 0).isPresent()) {
            at(0).ifPresent(editor::select);
        }
    }

    public Optional<ExampleSlot> slotAt(Side side, int row) {
        int[] indexes = rows(side).indexes;
        return row >= 0 && row < indexes.length
                ? Optional.of(new ExampleSlot(side, indexes[row])).filter(slot -> slot.existsIn(editor.document()))
                : Optional.empty();
    }

    /** The row of an example. Negative if the filter hides it. */
    public int rowOf(ExampleSlot slot) {
        return Arrays.binarySearch(rows(slot.side()).indexes, slot.index());
    }

    /**
     * The example that is {@code distance} rows below the selected one, or above if negative. The lists count as one.
     */
    Optional<ExampleSlot> fromSelected(int distance) {
        long rank = editor.selected()
                .map(slot -> {
                    int row = rowOf(slot);
                    return (slot.side() == Side.ACCEPT ? 0 : texts(Side.ACCEPT).size())
                            + (row >= 0 ? row : -row - (distance > 0 ? 2 : 1));
                })
                .orElse(-1);
        return at(rank + distance);
    }

    private Optional<ExampleSlot> at(long rank) {
        int above = texts(Side.ACCEPT).size();
        int nearest =
                (int) Math.min(Math.max(0, rank), above + texts(Side.REJECT).size() - 1L);
        return nearest < above ? slotAt(Side.ACCEPT, nearest) : slotAt(Side.REJECT, nearest - above);
    }

    private Rows rows(Side side) {
        return Objects.requireNonNull(sides.get(side));
    }

    private void update() {
        for (Side side : Side.values()) {
            List<String> all = side.of(editor.document());
            Rows rows = rows(side);
            rows.indexes = filter.get().apply(side, all, analysis.allFailures().getValue());
            List<String> shown = Arrays.stream(rows.indexes).mapToObj(all::get).toList();
            if (!rows.texts.equals(shown)) {
                // A list forgets its selection when its items are replaced, so the selection is announced afresh.
                selected.set(Optional.empty());
                rows.texts.setAll(shown);
            }
        }
        selected.set(editor.selected());
    }
}
