package io.regmend.ui.examples;

import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.ExampleSlot;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.model.Side;
import io.regmend.words.Messages;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The two lists of examples. Each scrolls by itself, so its heading and its field stay in view. */
public final class ExamplesView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final double ROW_HEIGHT = 31;

    /** More rows than any screen has room for; past this, two long lists share the pane evenly. */
    private static final int MOST_ROWS = 60;

    private final ExamplesViewModel model;
    private final Section accept;
    private final Section reject;
    private final SuggestView suggest;

    private record Section(ListView<String> list, ExampleAdder adder) {}

    public ExamplesView(ExamplesViewModel model, SuggestViewModel suggestions, Pointer pointer) {
        this.model = model;
        getStyleClass().add("examples");
        setMinSize(190, 0);
        accept = addSection(Side.ACCEPT, pointer);
        reject = addSection(Side.REJECT, pointer);
        Label refusal = styled(note(model.refusal()), "refusal");
        refusal.setMinHeight(USE_PREF_SIZE);
        getChildren().add(shownWhen(model.refusal().map(reason -> !reason.isEmpty()), refusal));
        suggest = new SuggestView(suggestions);
        suggest.setAlignment(Pos.BOTTOM_LEFT);
        setVgrow(suggest, Priority.ALWAYS);
        getChildren().add(suggest);
        model.selected().subscribe(this::showSelection);
    }

    public MenuItem suggestItem() {
        return suggest.menuItem();
    }

    public void startAdding(Side side) {
        section(side).adder().requestFocus();
    }

    public void startEditing() {
        model.selected().getValue().ifPresent(slot -> {
            ListView<String> list = section(slot.side()).list();
            list.requestFocus();
            list.edit(slot.index());
        });
    }

    private Section section(Side side) {
        return side == Side.ACCEPT ? accept : reject;
    }

    private Section addSection(Side side, Pointer pointer) {
        String title = WORDS.text("examples." + styleOf(side));
        ListView<String> list = new ListView<>(model.texts(side));
        list.setId(styleOf(side));
        list.setAccessibleText(title);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setEditable(true);
        list.setCellFactory(view -> new ExampleCell(model, side, pointer));
        // A list also gives up an edit when its row scrolls out of sight. Only Esc may lose the text.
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
        list.prefHeightProperty()
                .bind(Bindings.min(Bindings.size(list.getItems()), MOST_ROWS).multiply(ROW_HEIGHT));
        list.minHeightProperty().bind(Bindings.min(list.prefHeightProperty(), 3 * ROW_HEIGHT));
        list.visibleProperty().bind(Bindings.isNotEmpty(list.getItems()));
        list.setOnContextMenuRequested(event -> {
            if (!list.getSelectionModel().isEmpty()) {
                model.select(new ExampleSlot(side, list.getSelectionModel().getSelectedIndex()));
            }
        });

        ExampleAdder adder = new ExampleAdder(model, side);
        HBox header = styled(new HBox(heading(title), spacer(), note(model.tally(side))), "pane-header");
        getChildren().addAll(header, list, styled(new StackPane(adder), "example-adder"));
        return new Section(list, adder);
    }

    private ContextMenu contextMenu() {
        return new ContextMenu(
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
            case PAGE_UP -> model.selectBy((int) -(list.getHeight() / ROW_HEIGHT));
            case PAGE_DOWN -> model.selectBy((int) (list.getHeight() / ROW_HEIGHT));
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
        selected.ifPresent(slot -> {
            ListView<String> list = section(slot.side()).list();
            list.getSelectionModel().select(slot.index());
            // Unlike the list's own scrollTo, this moves no further than it must.
            if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                layout();
                flow.scrollTo(slot.index());
            }
        });
    }
}
