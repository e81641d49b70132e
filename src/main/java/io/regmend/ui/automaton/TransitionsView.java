package io.regmend.ui.automaton;

import static io.regmend.ui.parts.Controls.styleOf;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.Automaton;
import io.regmend.automata.Automaton.Link;
import io.regmend.automata.Tone;
import io.regmend.automata.Tones;
import io.regmend.automata.TransitionTable;
import io.regmend.ui.model.Pointer;
import io.regmend.words.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * The transition table. Only the cells in view exist. A cell that is current or failed has a sign as well as a colour.
 */
final class TransitionsView extends TableView<Integer> {
    private static final Messages WORDS = Messages.of("ui");
    private static final PseudoClass POINTED = PseudoClass.getPseudoClass("pointed");
    private static final double ROW_HEIGHT = 27;
    private static final double SYMBOL_WIDTH = 8;
    private static final double PADDING = 30;
    private static final int WIDEST_IN_SYMBOLS = 36;

    /** How many rows are measured to find a column's width. A longer cell further down gets a tooltip. */
    private static final int SAMPLE = 40;

    private final ObservableValue<Tones> tones;
    private final Pointer pointer;

    TransitionsView(ObservableValue<Optional<TransitionTable>> table, ObservableValue<Tones> tones, Pointer pointer) {
        this.tones = tones;
        this.pointer = pointer;
        styled(this, "state-table").setId("transitions");
        setAccessibleText(WORDS.text("automaton.table.name"));
        setFixedCellSize(ROW_HEIGHT);
        setPlaceholder(new Region());
        setMinSize(0, 0);
        table.subscribe(now -> now.ifPresentOrElse(this::show, () -> setItems(FXCollections.emptyObservableList())));
        tones.subscribe((before, now) -> follow());
    }

    private void show(TransitionTable table) {
        int states = table.automaton().states().size();
        setItems(FXCollections.observableList(IntStream.range(0, states).boxed().toList()));
        List<TableColumn<Integer, Integer>> columns = new ArrayList<>();
        columns.add(
                column(table, WORDS.text("automaton.table.state"), state -> name(table, state), tones -> tones::of));
        columns.add(
                column(table, WORDS.text("automaton.table.meaning"), table::description, tones -> state -> Tone.PLAIN));
        for (TransitionTable.Column symbols : table.columns()) {
            columns.add(column(
                    table,
                    symbols.heading(),
                    state -> table.cell(state, symbols),
                    now -> state -> table.targets(state, symbols).stream()
                            .map(to -> now.of(new Link(state, to)))
                            .max(Comparator.naturalOrder())
                            .orElse(Tone.PLAIN)));
        }
        getColumns().setAll(columns);
        setRowFactory(view -> new Row(table.automaton()));
        follow();
    }

    private static String name(TransitionTable table, int state) {
        return (state == 0 ? "→" : " ")
                + (table.automaton().state(state).accepting() ? "*" : " ")
                + table.automaton().shortName(state);
    }

    private void follow() {
        tones.getValue().focus().stream()
                .findFirst()
                .filter(state -> state < getItems().size() && !isInView(state))
                .ifPresent(state -> scrollTo(Math.max(0, state - 1)));
    }

    /** Whether a row is fully in view. The rows at the edges may be cut off, or lie under the scroll bar. */
    private boolean isInView(int row) {
        return lookup(".virtual-flow") instanceof VirtualFlow<?> rows
                && rows.getFirstVisibleCell() != null
                && rows.getFirstVisibleCell().getIndex() < row
                && row < rows.getLastVisibleCell().getIndex() - 1;
    }

    private TableColumn<Integer, Integer> column(
            TransitionTable table, String heading, IntFunction<String> text, Function<Tones, IntFunction<Tone>> tone) {
        TableColumn<Integer, Integer> column = new TableColumn<>(heading);
        int widest = IntStream.range(
                        0, Math.min(SAMPLE, table.automaton().states().size()))
                .map(state -> text.apply(state).length())
                .reduce(heading.length(), Math::max);
        column.setPrefWidth(Math.min(widest, WIDEST_IN_SYMBOLS) * SYMBOL_WIDTH + PADDING);
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        column.setCellFactory(same -> new Entry(text, tone));
        return column;
    }

    private final class Entry extends TableCell<Integer, Integer> {
        private final IntFunction<String> text;
        private final Function<Tones, IntFunction<Tone>> tone;

        /** The cell holds this listener. The tones hold it only weakly, because they outlive the cells. */
        private final ChangeListener<Tones> restyle = (observable, before, now) -> draw();

        Entry(IntFunction<String> text, Function<Tones, IntFunction<Tone>> tone) {
            this.text = text;
            this.tone = tone;
            tones.addListener(new WeakChangeListener<>(restyle));
            setOnMouseEntered(event -> setTooltip(
                    getText().length() * SYMBOL_WIDTH + PADDING > getWidth() ? new Tooltip(getText()) : null));
        }

        @Override
        protected void updateItem(@Nullable Integer state, boolean empty) {
            super.updateItem(state, empty);
            draw();
        }

        private void draw() {
            Integer state = getItem();
            Tone now = state == null ? Tone.PLAIN : tone.apply(tones.getValue()).apply(state);
            String sign = now == Tone.CURRENT ? " ●" : now == Tone.FAILED ? " ✕" : "";
            setText(state == null ? "" : text.apply(state) + sign);
            for (Tone each : Tone.values()) {
                pseudoClassStateChanged(PseudoClass.getPseudoClass(styleOf(each)), each == now);
            }
        }
    }

    private final class Row extends TableRow<Integer> {
        private final Automaton automaton;
        private final ChangeListener<Set<Integer>> light = (observable, before, now) -> light();

        Row(Automaton automaton) {
            this.automaton = automaton;
            pointer.labels().addListener(new WeakChangeListener<>(light));
            itemProperty().subscribe((before, now) -> light());
            setOnMouseEntered(event -> pointer.pointAt(labels()));
            setOnMouseExited(event -> pointer.leave());
        }

        private Set<Integer> labels() {
            Integer state = getItem();
            return state == null || state >= automaton.states().size()
                    ? Set.of()
                    : automaton.state(state).labels();
        }

        private void light() {
            pseudoClassStateChanged(POINTED, labels().stream().anyMatch(pointer::isAt));
        }
    }
}
