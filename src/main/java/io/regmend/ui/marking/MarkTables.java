package io.regmend.ui.marking;

import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.classroom.Judgement;
import io.regmend.classroom.marking.Marking;
import io.regmend.classroom.marking.SetMarking;
import io.regmend.words.Messages;
import io.regmend.words.Sentence;
import io.regmend.words.Visible;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;

/** The two tables of marks: one for an exercise, and one with the totals of a set. */
final class MarkTables {
    private static final Messages WORDS = Messages.of("ui");
    private static final double CELL_PADDING = 18;
    private static final double ROOM_FOR_EXERCISES = 770;
    private static final double NARROWEST = 110;
    private static final int LONGEST_ANSWER = 60;

    private MarkTables() {}

    static TableView<Marking.Mark> ofExercise(MarkingViewModel model, Consumer<Marking.Mark> open) {
        TableView<Marking.Mark> table = table("marks", model.marks());
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        table.getColumns()
                .setAll(List.of(
                        column("name", 140, mark -> Visible.text(mark.name())),
                        column("answer", 220, mark -> signed(mark, Integer.MAX_VALUE)),
                        column("counterexample", 130, MarkTables::counterexample),
                        column("hint", 310, MarkTables::remarks)));
        table.setRowFactory(view -> {
            TableRow<Marking.Mark> row = new TableRow<>();
            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem())
                    .filter(mark -> event.getClickCount() == 2)
                    .ifPresent(open));
            return row;
        });
        return table;
    }

    static TableView<SetMarking.Line> ofSet(MarkingViewModel model) {
        TableView<SetMarking.Line> table = table("totals", model.lines());
        model.choices().subscribe(titles -> {
            int count = titles.size();
            TableColumn<SetMarking.Line, String> correct = column(
                    "total",
                    80,
                    line -> line.marks().isEmpty()
                            ? WORDS.text("marking.unread")
                            : WORDS.text("lesson.at", line.correct(), count));
            TableColumn<SetMarking.Line, String> hints = column("hints", 60, SetMarking.Line::hints);
            Stream.of(correct, hints)
                    .forEach(numbers -> numbers.setComparator(
                            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder())));
            table.getColumns()
                    .setAll(List.of(
                            column(
                                    "name",
                                    160,
                                    line -> Visible.text(line.student().name())),
                            correct,
                            hints));
            IntStream.range(0, count).forEach(index -> {
                TableColumn<SetMarking.Line, String> answers = column(
                        "answer",
                        Math.max(NARROWEST, ROOM_FOR_EXERCISES / count),
                        line -> index < line.marks().size()
                                ? signed(line.marks().get(index), LONGEST_ANSWER)
                                : "");
                answers.setText(titles.get(index));
                table.getColumns().add(answers);
            });
        });
        return table;
    }

    private static String counterexample(Marking.Mark mark) {
        return mark.judgement() instanceof Judgement.Wrong wrong
                ? WORDS.text(
                        wrong.shouldMatch() ? "marking.misses" : "marking.takes", Visible.text(mark.counterexample()))
                : "";
    }

    /** The main remarks, one on each line. The saved marks have all of them. */
    private static String remarks(Marking.Mark mark) {
        return mark.inBrief().stream().map(Sentence::quoting).collect(Collectors.joining("\n"));
    }

    /**
     * An answer after the sign of its verdict, with a no-break space between. The sign is a question mark if only
     * generated texts could be tried.
     */
    private static String signed(Marking.Mark mark, int longest) {
        if (mark.answer().isEmpty()) {
            return WORDS.text("marking.noAnswer");
        }
        String sign = WORDS.text("marking.sign."
                + (mark.judgement().equals(new Judgement.Correct(false))
                        ? "inexact"
                        : mark.judgement().id()));
        return sign + "\u00A0"
                + Visible.head(
                        mark.answer(),
                        0,
                        mark.answer().length(),
                        Math.min(longest, mark.answer().length()));
    }

    private static <T> TableView<T> table(String id, ObservableValue<List<T>> rows) {
        TableView<T> table = named(id, new TableView<>());
        table.setPlaceholder(new Region());
        table.setAccessibleText(WORDS.text("marking.title"));
        rows.subscribe(now -> table.getItems().setAll(now));
        return table;
    }

    private static <T> TableColumn<T, String> column(String name, double width, Function<T, String> cell) {
        TableColumn<T, String> column = styled(new TableColumn<>(WORDS.text("marking." + name)), name + "-column");
        column.setPrefWidth(width);
        column.setCellValueFactory(row -> new SimpleStringProperty(cell.apply(row.getValue())));
        column.setCellFactory(same -> {
            TableCell<T, String> wrapping = new TableCell<>();
            Text text = styled(new Text(), "wrapped");
            text.textProperty().bind(wrapping.itemProperty());
            text.wrappingWidthProperty().bind(column.widthProperty().subtract(CELL_PADDING));
            wrapping.itemProperty()
                    .subscribe(now -> text.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("wrong"),
                            now != null
                                    && Stream.of("wrong", "invalid")
                                            .anyMatch(id ->
                                                    now.startsWith(WORDS.text("marking.sign." + id) + "\u00A0"))));
            wrapping.setGraphic(text);
            wrapping.setPrefHeight(Region.USE_COMPUTED_SIZE);
            return wrapping;
        });
        return column;
    }
}
