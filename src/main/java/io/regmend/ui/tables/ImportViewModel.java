package io.regmend.ui.tables;

import io.regmend.exchange.examples.ExampleTable;
import io.regmend.exchange.examples.RowExample;
import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.ui.model.TableReading;
import io.regmend.ui.model.TableReading.State;
import io.regmend.words.Messages;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The examples of a file as they would be imported. */
public final class ImportViewModel {
    private static final Messages WORDS = Messages.of("tables");

    private final TableReading<List<RowExample>> reading;
    private final PicksViewModel picks;

    /** Whether a text should match when the file does not say. */
    private final BooleanProperty otherwise = new SimpleBooleanProperty(true);

    public ImportViewModel(TableReading<List<RowExample>> reading) {
        this.reading = reading;
        picks = new PicksViewModel(reading, PartUse.TEXT, PartUse.SIDE);
    }

    public String title() {
        return WORDS.text("import.title", reading.file().name());
    }

    public PicksViewModel picks() {
        return picks;
    }

    /** Chooses the side for texts that the file gives none. It is absent if there are no such texts. */
    public ObservableValue<Chooser> fixedSide() {
        return following((state, side) -> {
            List<Chooser.Option> options = Stream.of(true, false)
                    .map(option -> new Chooser.Option(nameOf(option), option.equals(side), () -> otherwise.set(option)))
                    .toList();
            boolean isNeeded = examples(state).stream()
                    .anyMatch(example -> example.shouldMatch().isEmpty());
            return isNeeded ? new Chooser(nameOf(side), false, options) : Chooser.ABSENT;
        });
    }

    /** The first examples. While it is unclear which cells are examples, all cells are shown instead. */
    public ObservableValue<PreviewRows> grid() {
        return following((state, side) -> state.content().isEmpty()
                ? PicksViewModel.cellsOf(state)
                : new PreviewRows(
                        List.of(
                                PreviewRows.rowColumn(),
                                new PreviewRows.Column(WORDS.text("grid.side"), PreviewRows.Kind.SIDE),
                                new PreviewRows.Column(WORDS.text("grid.text"), PreviewRows.Kind.CELL)),
                        examples(state).stream()
                                .limit(PreviewRows.MOST_ROWS)
                                .map(example -> List.of(
                                        String.valueOf(example.row()),
                                        WORDS.text("grid.side."
                                                + example.shouldMatch().orElse(side)),
                                        example.text().isEmpty() ? "ε" : PreviewRows.cell(example.text())))
                                .toList()));
    }

    /** A count such as "12 should match, 3 should not." It is empty while there is a problem. */
    public ObservableValue<String> tally() {
        return following((state, side) -> {
            List<RowExample> all = examples(state);
            long accepted = all.stream()
                    .filter(example -> example.shouldMatch().orElse(side))
                    .count();
            long emptyLines = state.layout().map(ImportViewModel::emptyLines).orElse(0L);
            return state.content().isEmpty()
                    ? ""
                    : WORDS.text("import.tally", accepted, all.size() - accepted)
                            + (all.size() > PreviewRows.MOST_ROWS
                                    ? " " + WORDS.text("import.first", PreviewRows.MOST_ROWS)
                                    : "")
                            + (emptyLines > 0 ? " " + WORDS.text("import.emptyLines", emptyLines) : "");
        });
    }

    public ObservableValue<Boolean> canImport() {
        return reading.busy()
                .flatMap(busy ->
                        reading.state().map(state -> !busy && !examples(state).isEmpty()));
    }

    public ExampleTable examples() {
        return ExampleTable.of(examples(reading.state().getValue()), otherwise.get());
    }

    private <T> ObservableValue<T> following(BiFunction<State<List<RowExample>>, Boolean, T> look) {
        return otherwise.flatMap(side -> reading.state().map(state -> look.apply(state, side)));
    }

    private static List<RowExample> examples(State<List<RowExample>> state) {
        return state.content().orElse(List.of());
    }

    /** Counts the skipped empty lines in a file of whole lines. The user may have meant them as the empty text. */
    private static long emptyLines(Layout layout) {
        List<CellRow> rows = layout.table().rows();
        return rows.isEmpty() || !layout.table().isLines()
                ? 0
                : rows.get(rows.size() - 1).number() - rows.size();
    }

    private static String nameOf(boolean shouldMatch) {
        return WORDS.text("side." + shouldMatch);
    }
}
