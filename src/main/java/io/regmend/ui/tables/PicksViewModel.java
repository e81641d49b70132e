package io.regmend.ui.tables;

import io.regmend.exchange.table.CellRow;
import io.regmend.exchange.table.Doubt;
import io.regmend.exchange.table.Layout;
import io.regmend.exchange.table.PartUse;
import io.regmend.exchange.table.Picks;
import io.regmend.exchange.table.Separator;
import io.regmend.exchange.table.Table;
import io.regmend.exchange.table.TablePart;
import io.regmend.ui.model.TableReading;
import io.regmend.ui.model.TableReading.State;
import io.regmend.ui.tables.Chooser.Option;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** The choices in reading one table, which of them are in force, and the problems and notes of the reading. */
public final class PicksViewModel {
    private static final Messages WORDS = Messages.of("tables");
    /** The id of the chooser for an exercise is this prefix and the exercise's number. */
    static final String EXERCISE = "exercise-";

    private static final int MOST_HEADERS = 12;
    private static final int MOST_COLUMNS = 200;

    private final TableReading<?> reading;
    private final Map<String, ObservableValue<Chooser>> choosers = new LinkedHashMap<>();

    /** {@code columns} are the roles that a column can have. */
    public PicksViewModel(TableReading<?> reading, PartUse... columns) {
        this.reading = reading;
        choosers.put("encoding", reading.state().map(this::encoding));
        choosers.put("separator", reading.state().map(this::separator));
        choosers.put(PartUse.SHEET.id(), reading.state().map(this::sheet));
        choosers.put(PartUse.HEADER.id(), reading.state().map(this::header));
        for (PartUse role : columns) {
            choosers.put(role.id(), reading.state().map(state -> column(state, role)));
        }
    }

    /** For the answers of a class, with a column for each exercise. */
    public static PicksViewModel ofAnswers(TableReading<?> reading, int exercises) {
        PicksViewModel model = exercises == 1
                ? new PicksViewModel(reading, PartUse.NAME, PartUse.ANSWER)
                : new PicksViewModel(reading, PartUse.NAME);
        IntStream.range(0, exercises == 1 ? 0 : exercises)
                .forEach(index -> model.choosers.put(
                        EXERCISE + (index + 1), reading.state().map(state -> model.answers(state, index, exercises))));
        return model;
    }

    /** The choosers by their ids. They are in order, since each choice bears on the next. */
    public Map<String, ObservableValue<Chooser>> choosers() {
        return choosers;
    }

    /** Why nothing can be read yet; empty if it can. */
    public ObservableValue<String> problem() {
        return reading.state().map(state -> state.problem().text());
    }

    /** What was guessed, joined or left out. */
    public ObservableValue<String> notes() {
        return reading.state()
                .map(state -> Sentence.join(
                                "\n", state.layout().map(Layout::notes).orElse(List.of()))
                        .text());
    }

    public ObservableValue<PreviewRows> cells() {
        return reading.state().map(PicksViewModel::cellsOf);
    }

    /** The cells to show. While a column is asked for, only the candidates are shown, and otherwise all columns. */
    static PreviewRows cellsOf(State<?> state) {
        List<TablePart> columns = state.layout()
                .flatMap(Layout::doubt)
                .filter(doubt -> !isAsked(state, PartUse.SHEET) && !isAsked(state, PartUse.HEADER))
                .map(Doubt::options)
                .filter(options -> !options.isEmpty())
                .orElse(state.columns());
        return state.layout().map(layout -> PreviewRows.of(layout, columns)).orElse(PreviewRows.EMPTY);
    }

    private Chooser encoding(State<?> state) {
        Picks picks = state.picks();
        List<Option> options = Stream.concat(
                        Stream.of(Optional.<Charset>empty()),
                        Stream.of(WORDS.text("encodings").split(" ", -1))
                                .filter(Charset::isSupported)
                                .map(name -> Optional.of(Charset.forName(name))))
                .map(charset -> option(
                        WORDS.text("encoding." + charset.map(Charset::name).orElse("detected")),
                        charset.equals(picks.encoding()),
                        new Picks(charset, picks.separator(), picks.parts())))
                .toList();
        String shown = picks.encoding().map(Charset::name).orElse(WORDS.text("encoding.detected"));
        return isText() ? new Chooser(shown, false, options) : Chooser.ABSENT;
    }

    /** Chooses the separator. Another one gives other columns, so the picked ones are dropped, as for another sheet. */
    private Chooser separator(State<?> state) {
        Optional<Separator> now =
                state.layout().flatMap(layout -> layout.table().separator()).or(state.picks()::separator);
        List<Option> options = Stream.of(
                        Separator.COMMA,
                        Separator.SEMICOLON,
                        Separator.TAB,
                        Separator.BAR,
                        Separator.NONE,
                        Separator.LINES)
                .map(separator -> option(
                        WORDS.text("separator." + separator.id()),
                        now.equals(Optional.of(separator)),
                        new Picks(state.picks().encoding(), Optional.of(separator), Map.of())))
                .toList();
        return isText() ? chooser(options, false) : Chooser.ABSENT;
    }

    private Chooser sheet(State<?> state) {
        List<TablePart> sheets = reading.file().sheets();
        boolean asked = isAsked(state, PartUse.SHEET);
        Optional<Integer> now = state.layout()
                .flatMap(layout -> layout.table().sheet())
                .map(Table.Sheet::number)
                .filter(number -> !asked);
        List<Option> options = sheets.stream()
                .map(sheet -> {
                    // A pick is read as a name first, so use the title if some sheet has this number as its name.
                    String number = String.valueOf(sheet.number());
                    boolean isTaken =
                            sheets.stream().anyMatch(other -> other.title().equals(number));
                    return option(
                            PreviewRows.title(sheet),
                            now.equals(Optional.of((int) sheet.number())),
                            Picks.NONE.with(PartUse.SHEET, isTaken ? sheet.title() : number));
                })
                .toList();
        return sheets.size() > 1 ? chooser(options, asked) : Chooser.ABSENT;
    }

    private Chooser header(State<?> state) {
        if (state.layout().isEmpty()) {
            return Chooser.ABSENT;
        }
        Layout layout = state.layout().get();
        boolean asked = isAsked(state, PartUse.HEADER);
        List<Option> options = new ArrayList<>(List.of(option(
                WORDS.text("none"),
                layout.header().isEmpty() && !asked,
                state.picks().with(PartUse.HEADER, Picks.NOTHING))));
        Stream.concat(layout.table().top().stream().limit(MOST_HEADERS), layout.header().stream())
                .distinct()
                .forEach(row -> options.add(option(
                        WORDS.text(
                                "header.option", row.number(), TablePart.of(row).sample()),
                        layout.header().equals(Optional.of(row)) && !asked,
                        state.picks().with(PartUse.HEADER, String.valueOf(row.number())))));
        String shown = layout.header()
                .map(row -> WORDS.text("header.row", row.number()))
                .orElse(WORDS.text("none"));
        return new Chooser(asked ? WORDS.text("choose") : shown, asked, options);
    }

    private Chooser column(State<?> state, PartUse role) {
        boolean asked = isAsked(state, role);
        if (state.layout().isEmpty() || (state.columns().size() < 2 && !asked)) {
            return Chooser.ABSENT;
        }
        Layout layout = state.layout().get();
        // Pin the header that is shown, since columns that are picked by number could suggest another.
        Picks picks = isAsked(state, PartUse.HEADER)
                ? state.picks()
                : state.picks()
                        .with(
                                PartUse.HEADER,
                                layout.header().map(CellRow::number).orElse(0L).toString());
        List<Integer> now = asked ? List.of() : layout.columnsOf(role);
        List<Option> options = new ArrayList<>();
        if (role == PartUse.NAME || role == PartUse.SIDE) {
            boolean isNone = !asked && layout.columns().containsKey(role) && now.isEmpty();
            options.add(option(WORDS.text("none"), isNone, picks.with(role, Picks.NOTHING)));
        }
        state.columns().stream()
                .limit(MOST_COLUMNS)
                .forEach(part -> options.add(option(
                        PreviewRows.title(part),
                        now.contains((int) part.number() - 1),
                        picks.with(role, String.valueOf(part.number())))));
        return chooser(options, asked);
    }

    /** Chooses the column of one exercise. If another exercise had that column, the two swap. */
    private Chooser answers(State<?> state, int index, int exercises) {
        List<Integer> found =
                state.layout().map(layout -> layout.columnsOf(PartUse.ANSWER)).orElse(List.of());
        List<String> now = found.size() == exercises
                ? found.stream().map(column -> String.valueOf(column + 1)).toList()
                : Stream.concat(
                                state.picks().of(PartUse.ANSWER).stream()
                                        .flatMap(list -> Stream.of(list.split(",", -1))),
                                Stream.generate(() -> ""))
                        .limit(exercises)
                        .toList();
        return chooser(
                state.columns().stream()
                        .limit(MOST_COLUMNS)
                        .map(part -> {
                            String number = String.valueOf(part.number());
                            List<String> next = new ArrayList<>(now.stream()
                                    .map(other -> other.equals(number) ? now.get(index) : other)
                                    .toList());
                            next.set(index, number);
                            return option(
                                    PreviewRows.title(part),
                                    now.get(index).equals(number),
                                    state.picks().with(PartUse.ANSWER, String.join(",", next)));
                        })
                        .toList(),
                isAsked(state, PartUse.ANSWER) && now.get(index).isEmpty());
    }

    private static Chooser chooser(List<Option> options, boolean asked) {
        String shown = options.stream().filter(Option::chosen).map(Option::name).collect(Collectors.joining(", "));
        return new Chooser(shown.isEmpty() ? WORDS.text("choose") : shown, asked, options);
    }

    private Option option(String name, boolean chosen, Picks picks) {
        return new Option(name, chosen, () -> reading.pick(picks));
    }

    private boolean isText() {
        return reading.file().sheets().isEmpty();
    }

    private static boolean isAsked(State<?> state, PartUse role) {
        return state.layout().flatMap(Layout::doubt).flatMap(Doubt::role).equals(Optional.of(role));
    }
}
