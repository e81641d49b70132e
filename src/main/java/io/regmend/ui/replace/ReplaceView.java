package io.regmend.ui.replace;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.dimmedWhen;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.note;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.syntax.literal.Replacement;
import io.regmend.ui.keys.Shortcuts;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.IndexList;
import io.regmend.ui.parts.MarkedLine;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.WholeRows;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Replace tab: the field for the replacement, a line about its first trap, and the lines that change. */
public final class ReplaceView extends VBox {
    private static final Messages WORDS = Messages.of("work");
    private static final double ROW_HEIGHT = 23;
    private static final double COLUMN_WIDTH = 7.83;

    private final ReplaceViewModel model;
    private final ReplacementField field;
    private int current = -1;

    /** Counts the changes that the rows must show. {@link ListView#refresh} can miss the last row in view. */
    private final IntegerProperty edition = new SimpleIntegerProperty();

    private final IndexList rows = new IndexList();
    private final ListView<Integer> list = new ListView<>(rows);

    /** {@code code} has an item for each language in which the replacement can be copied. */
    public ReplaceView(ReplaceViewModel model, List<MenuItem> code) {
        this.model = model;
        field = stretched(new ReplacementField(model));
        CheckBox all = named("all-lines", new CheckBox(WORDS.text("replace.all")));
        all.setMinWidth(USE_PREF_SIZE);
        all.selectedProperty().bindBidirectional(model.allLines());
        Button copy = styled(
                named("copy-result", button(WORDS.text("replace.copy"), () -> model.copy(Controls::copy))), "compact");
        Button save = styled(named("save-result", button(WORDS.text("replace.save"), model::save)), "compact");
        ObservableValue<Boolean> ready = model.isReady();
        // The buttons are disabled only after a while, or they would flicker with each keystroke.
        ObservableValue<Boolean> waiting = lasting(not(ready));
        Stream.of(copy, save).forEach(button -> button.disableProperty().bind(waiting));
        MenuButton asCode = styled(new MenuButton(WORDS.text("replace.code")), "compact");
        asCode.setMinWidth(USE_PREF_SIZE);
        asCode.getItems().setAll(code);
        Label title = new Label(WORDS.text("replace.with"));
        title.setMinWidth(USE_PREF_SIZE);
        styled(named("replaced", list), "plain-list", Shortcuts.TURNS_PAGES).setFixedCellSize(ROW_HEIGHT);
        list.setAccessibleText(WORDS.text("replace.result"));
        list.setCellFactory(any -> new Row());
        list.setPlaceholder(note(model.remarks().map(now -> now.refused() ? "" : WORDS.text("replace.none"))));
        WholeRows result =
                dimmedWhen(model.remarks().map(ReplaceViewModel.Remarks::refused), new WholeRows(list, ROW_HEIGHT, 0));
        setVgrow(result, Priority.ALWAYS);
        styled(this, "replace")
                .getChildren()
                .addAll(styled(new HBox(title, field, all, copy, save, asCode), "row"), result, remark());
        model.preview().subscribe(now -> show());
        Stream.of(model.allLines(), widthProperty()).forEach(cause -> cause.subscribe((before, now) -> show()));
        model.matches().current().subscribe(this::follow);
    }

    @Override
    public void requestFocus() {
        field.requestFocus();
    }

    /** The line about the first trap. It is under the result, so that nothing moves when it comes or goes. */
    private HBox remark() {
        ObservableValue<Optional<Replacement.Trap>> first =
                model.remarks().map(now -> now.traps().stream().findFirst());
        SentenceView words = stretched(named("replace-trap", new SentenceView(new Pointer())));
        words.setPrefWidth(0);
        words.setMaxHeight(USE_PREF_SIZE);
        words.follow(first.map(trap -> trap.map(Replacement.Trap::words).orElse(Sentence.EMPTY)));
        Button mend = styled(named("mend-trap", button(WORDS.text("replace.mend"), model::mend)), "compact");
        Label sign = styled(new Label("", new FontIcon(Feather.ALERT_TRIANGLE)), "sign");
        Label more = note(model.remarks()
                .map(now -> now.traps().size() > 1
                        ? WORDS.text("replace.more", now.traps().size() - 1)
                        : ""));
        more.setMinWidth(USE_PREF_SIZE);
        HBox row = styled(
                new HBox(
                        sign,
                        words,
                        more,
                        shownWhen(
                                first.map(trap ->
                                        trap.flatMap(Replacement.Trap::instead).isPresent()),
                                mend)),
                "row",
                "trap");
        row.setMinHeight(USE_PREF_SIZE);
        return shownWhen(first.map(Optional::isPresent), row);
    }

    private void show() {
        rows.resize(model.preview()
                .getValue()
                .map(now -> model.allLines().get()
                        ? now.lines().count()
                        : now.changed().size())
                .orElse(0));
        edition.set(edition.get() + 1);
    }

    private void follow(int match) {
        current = match;
        edition.set(edition.get() + 1);
        model.preview()
                .getValue()
                .filter(now -> match >= 0 && match < now.insertions().matches().size())
                .ifPresent(now -> {
                    int line = now.lines()
                            .lineOf(now.insertions().matches().get(match).span().start());
                    if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
                        flow.scrollTo(
                                model.allLines().get()
                                        ? line
                                        : Math.max(0, Collections.binarySearch(now.changed(), line)));
                    }
                });
    }

    private final class Row extends ListCell<Integer> {
        private final Label number = styled(new Label(), "line-number");
        private final MarkedLine line = stretched(new MarkedLine());
        private final HBox content = new HBox(number, line);

        Row() {
            number.setMinWidth(USE_PREF_SIZE);
            content.setAlignment(Pos.CENTER_LEFT);
            setPrefWidth(0);
            edition.subscribe((before, now) -> draw(isEmpty() ? null : getItem()));
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            draw(empty ? null : row);
        }

        private void draw(@Nullable Integer row) {
            setGraphic(null);
            if (row != null) {
                model.preview()
                        .getValue()
                        .filter(now -> row
                                < (model.allLines().get()
                                        ? now.lines().count()
                                        : now.changed().size()))
                        .ifPresent(now -> {
                            int index =
                                    model.allLines().get() ? row : now.changed().get(row);
                            int digits = Math.max(
                                    2, Integer.toString(now.lines().count()).length());
                            number.setText(String.format(Locale.ROOT, "%" + digits + "d", index + 1));
                            line.show(now.picture(
                                    index, current, (int) (ReplaceView.this.getWidth() / COLUMN_WIDTH) - digits - 7));
                            setAccessibleText(line.getAccessibleText());
                            setGraphic(content);
                        });
            }
        }
    }
}
