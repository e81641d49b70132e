package io.regmend.ui.examples;

import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.marks.MarkItems;
import io.regmend.ui.marks.MarksViewModel;
import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Side;
import io.regmend.ui.parts.Borrowed;
import io.regmend.words.Messages;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The two lists of examples. Each scrolls by itself, so its heading and its field stay in view. */
public final class ExamplesView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final double ROW_HEIGHT = 31;
    private static final double WIDE_ROW_HEIGHT = 23;

    private static final int FEWEST_ROWS = 3;

    private final ExamplesViewModel model;
    private final MarksViewModel marks;
    private final Section accept;
    private final Section reject;

    private record Section(ListView<String> list, ExampleAdder adder) {}

    public ExamplesView(ExamplesViewModel model, MarksViewModel marks, SuggestView suggest) {
        this.marks = marks;
        this.model = model;
        getStyleClass().add("examples");
        setMinSize(190, 0);
        setPrefHeight(0);
        model.verdicts().subscribe((before, now) -> requestLayout());
        accept = addSection(Side.ACCEPT);
        reject = addSection(Side.REJECT);
        Label refusal = styled(note(model.refusal()), "refusal");
        refusal.setMinHeight(USE_PREF_SIZE);
        getChildren().add(shownWhen(model.refusal().map(reason -> !reason.isEmpty()), refusal));
        HBox foot = styled(new HBox(suggest.opener()), "foot");
        foot.setMinHeight(USE_PREF_SIZE);
        setVgrow(foot, Priority.ALWAYS);
        getChildren().add(shownWhen(not(model.wide()), foot));
        model.wide().subscribe(wide -> pseudoClassStateChanged(PseudoClass.getPseudoClass("wide"), wide));
        model.selected().subscribe(this::showSelection);
    }

    public void startAdding(Side side) {
        section(side).adder().requestFocus();
    }

    public void startEditing() {
        model.selected().getValue().ifPresent(slot -> {
            ListView<String> list = section(slot.side()).list();
            list.requestFocus();
            list.edit(model.lists().rowOf(slot));
        });
    }

    /**
     * Gives each list a whole number of rows. If room is short, the lower list keeps up to half of it while one of its
     * examples fails, and otherwise a few rows.
     */
    @Override
    protected void layoutChildren() {
        double row = accept.list().getFixedCellSize();
        double others = getManagedChildren().stream()
                .filter(child -> !(child instanceof ListView))
                .mapToDouble(child -> child.prefHeight(getWidth()))
                .sum();
        int room = (int) Math.max(0, (getHeight() - snappedTopInset() - others) / row);
        int rejects = reject.list().getItems().size();
        boolean fails = model.verdicts().getValue().passing(Side.REJECT)
                < model.verdicts().getValue().document().reject().size();
        int upper = Math.min(
                accept.list().getItems().size(),
                room - Math.min(rejects, fails ? room / 2 : Math.min(FEWEST_ROWS, Math.max(1, room / 4))));
        accept.list().setPrefHeight(upper * row);
        reject.list().setPrefHeight(Math.min(rejects, room - upper) * row);
        super.layoutChildren();
    }

    private Section section(Side side) {
        return side == Side.ACCEPT ? accept : reject;
    }

    private Section addSection(Side side) {
        String title = WORDS.text("examples." + styleOf(side));
        ListView<String> list = new ListView<>(model.lists().texts(side));
        list.setId(styleOf(side));
        list.setAccessibleText(title);
        list.fixedCellSizeProperty().bind(model.wide().map(wide -> wide ? WIDE_ROW_HEIGHT : ROW_HEIGHT));
        list.setEditable(true);
        list.setCellFactory(view -> new ExampleCell(model, marks, side));
        // A list also cancels an edit when its row scrolls out of sight. Keep the text then; only Esc discards it.
        list.setOnEditCancel(event -> Platform.runLater(() -> {
            if (accept.list().getEditingIndex() < 0 && reject.list().getEditingIndex() < 0) {
                model.finishRewording();
            }
        }));
        model.unfinished().subscribe((before, now) -> {
            if (now.rewording().isEmpty() && list.getEditingIndex() >= 0) {
                boolean hadFocus = list.isFocusWithin();
                list.edit(-1);
                if (hadFocus) {
                    list.requestFocus();
                }
            }
        });
        list.setContextMenu(contextMenu());
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> pressed(list, event));
        list.setMinHeight(USE_PREF_SIZE);
        list.setPrefHeight(0);
        list.getItems().subscribe(this::requestLayout);
        list.visibleProperty().bind(Bindings.isNotEmpty(list.getItems()));
        list.setOnContextMenuRequested(event -> {
            model.lists()
                    .slotAt(side, list.getSelectionModel().getSelectedIndex())
                    .ifPresent(model::select);
        });

        ExampleAdder adder = new ExampleAdder(model, side);
        // In the Work layout the field stands in the heading, which gives the list one more row.
        HBox header = styled(
                new HBox(
                        heading(title),
                        shownWhen(not(model.wide()), spacer()),
                        styled(note(model.tally(side)), "tally"),
                        styled(stretched(new Borrowed(model.wide(), () -> adder)), "example-adder")),
                "pane-header");
        getChildren().addAll(header, list, styled(new Borrowed(not(model.wide()), () -> adder), "example-adder"));
        return new Section(list, adder);
    }

    private ContextMenu contextMenu() {
        return MarkItems.before(
                marks,
                item("menu.example.edit", this::startEditing),
                item("menu.example.move", model::moveSelected),
                item("menu.example.delete", model::deleteSelected));
    }

    private static MenuItem item(String key, Runnable action) {
        MenuItem item = new MenuItem(WORDS.text(key));
        item.setOnAction(event -> action.run());
        return item;
    }

    /** The two lists share one selection, so the view model moves it and the lists only show it. */
    private void pressed(ListView<String> list, KeyEvent event) {
        if (list.getEditingIndex() >= 0) {
            return;
        }
        switch (event.getCode()) {
            case UP -> model.selectBy(-1);
            case DOWN -> model.selectBy(1);
            case PAGE_UP -> model.selectBy((int) -(list.getHeight() / list.getFixedCellSize()));
            case PAGE_DOWN -> model.selectBy((int) (list.getHeight() / list.getFixedCellSize()));
            case HOME -> model.selectBy(Integer.MIN_VALUE);
            case END -> model.selectBy(Integer.MAX_VALUE);
            case DELETE, BACK_SPACE -> model.deleteSelected();
            default -> {
                return;
            }
        }
        event.consume();
        model.selected()
                .getValue()
                .ifPresent(slot -> section(slot.side()).list().requestFocus());
    }

    private void showSelection(Optional<ExampleSlot> selected) {
        accept.list().getSelectionModel().clearSelection();
        reject.list().getSelectionModel().clearSelection();
        selected.filter(slot -> model.lists().rowOf(slot) >= 0).ifPresent(slot -> {
            ListView<String> list = section(slot.side()).list();
            list.getSelectionModel().select(model.lists().rowOf(slot));
            // Unlike the list's own scrollTo, this scrolls no further than it must.
            if (getScene() != null && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                // The pane may just have moved to the other layout. Its new rows need that layout's styles.
                getScene().getRoot().applyCss();
                layout();
                flow.scrollTo(model.lists().rowOf(slot));
            }
        });
    }
}
