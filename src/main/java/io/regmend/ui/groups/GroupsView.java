package io.regmend.ui.groups;

import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A row for each capturing group. Pointing at one, or reaching it with the arrow keys, lights it up elsewhere. */
public final class GroupsView extends ListView<GroupRow> {
    private static final Messages WORDS = Messages.of("ui");

    public GroupsView(GroupsViewModel model, Pointer pointer, ObservableValue<Boolean> visible) {
        styled(this, "groups").setId("groups");
        setAccessibleText(WORDS.text("panel.groups"));
        setPlaceholder(styled(new Label(WORDS.text("groups.none")), "note"));
        setCellFactory(list -> new Row(model, pointer));
        model.rows().subscribe(rows -> getItems().setAll(rows));
        visible.subscribe(model::setVisible);
        getSelectionModel().selectedItemProperty().subscribe((before, row) -> {
            if (row != null && isFocused()) {
                model.pointAt(row);
            }
        });
        focusedProperty().subscribe((before, focused) -> pointer.leave());
    }

    private static final class Row extends ListCell<GroupRow> {
        private final Label title = heading("");
        private final Label source = styled(new Label(), "source");
        private final SentenceView holds;
        private final VBox lines;
        private final GroupsViewModel model;

        Row(GroupsViewModel model, Pointer pointer) {
            this.model = model;
            holds = new SentenceView(pointer, "holds");
            lines = new VBox(2, styled(new HBox(title, source), "row"), holds);
            lines.prefWidthProperty().bind(widthProperty().subtract(32));
            setPrefWidth(0);
            setOnMouseEntered(event -> Optional.ofNullable(getItem()).ifPresent(model::pointAt));
            setOnMouseExited(event -> pointer.leave());
        }

        @Override
        protected void updateItem(@Nullable GroupRow row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : lines);
            if (row != null) {
                title.setText(row.title());
                source.setText(row.source().text());
                holds.show(row.holds());
                if (isHover()) {
                    model.pointAt(row);
                }
                setAccessibleText(WORDS.text("groups.spoken", row.title(), row.source(), row.holds()));
            }
        }
    }
}
