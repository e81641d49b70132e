package io.regmend.ui.classroom;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.classroom.Marking;
import io.regmend.classroom.Marking.Mark;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.Sheets;
import io.regmend.ui.tables.GridView;
import io.regmend.ui.tables.PicksView;
import io.regmend.ui.tables.PicksViewModel;
import io.regmend.words.Messages;
import io.regmend.words.Visible;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** The window with the marks of a class: the commonest mistakes beside a row for each student. */
public final class MarkingView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final int MOST_MISTAKES = 30;
    private static final double CELL_PADDING = 18;

    private final MarkingViewModel model;
    private final Scene owner;
    private final Stage stage;

    public MarkingView(MarkingViewModel model, Scene owner) {
        this.model = model;
        this.owner = owner;
        stage = Sheets.over(owner, WORDS.text("marking.title"), styled(this, "form", "marking"), Modality.NONE);
        stage.setOnHidden(event -> model.cancel());
        Label caption = heading("");
        caption.textProperty().bind(model.caption());
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(model.progress());
        bar.setMaxWidth(Double.MAX_VALUE);
        Button close = button(WORDS.text("dialog.close"), stage::close);
        close.setCancelButton(true);
        HBox header = new HBox(
                caption,
                shownWhen(model.isMarking(), stretched(bar)),
                spacer(),
                shownWhen(model.isDone(), button(WORDS.text("marking.save"), model::save)),
                close);
        VBox mistakes = new VBox();
        model.mistakes()
                .subscribe(all -> mistakes.getChildren()
                        .setAll(all.stream().limit(MOST_MISTAKES).map(this::row).toList()));
        VBox summary = new VBox(6, heading(WORDS.text("marking.mistakes")), scrolling(mistakes));
        summary.setMinWidth(300);
        summary.setPrefWidth(300);
        HBox body = new HBox(16, summary, stretched(table()));
        GridView cells = new GridView(model.picks().flatMap(PicksViewModel::cells));
        StackPane either = new StackPane(
                shownWhen(model.isWaiting().map(waiting -> !waiting), body), shownWhen(model.isWaiting(), cells));
        setVgrow(either, Priority.ALWAYS);
        VBox picks = new VBox();
        model.picks().subscribe(now -> picks.getChildren().setAll(new PicksView(now)));
        SentenceView caveat = new SentenceView(new Pointer(), "note").follow(model.caveat());
        getChildren()
                .addAll(
                        styled(header, "row"),
                        picks,
                        caveat,
                        either,
                        PicksView.notes(model.picks().flatMap(PicksViewModel::notes)));
    }

    public void show() {
        stage.show();
        stage.toFront();
    }

    private Node row(Marking.Mistake mistake) {
        SentenceView words = stretched(new SentenceView(new Pointer()).show(mistake.sentence()));
        words.setPrefWidth(0);
        words.setMaxHeight(USE_PREF_SIZE);
        return styled(
                new HBox(words, styled(button(WORDS.text("marking.open"), () -> open(mistake.first())), "compact")),
                "row",
                "rewrite-step",
                "ruled");
    }

    private TableView<Mark> table() {
        TableView<Mark> table = new TableView<>();
        table.setPlaceholder(new Region());
        table.setAccessibleText(WORDS.text("marking.title"));
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_LAST_COLUMN);
        table.getColumns()
                .setAll(List.of(
                        column("name", 120, Mark::name),
                        column("answer", 150, Mark::answer),
                        column(
                                "verdict",
                                90,
                                mark -> WORDS.text("marking." + mark.judgement().id())),
                        column("counterexample", 125, Mark::counterexample),
                        column("hint", 260, mark -> mark.hint().text())));
        table.setRowFactory(view -> {
            TableRow<Mark> row = new TableRow<>();

            row.setOnMouseClicked(event -> Optional.ofNullable(row.getItem())
                    .filter(mark -> event.getClickCount() == 2)
                    .ifPresent(this::open));
            return row;
        });
        model.marks().subscribe(marks -> table.getItems().setAll(marks));
        return table;
    }

    /** This window would hide the debugger, so it goes; the menu brings it back. */
    private void open(Mark mark) {
        stage.hide();
        model.open(mark);
        owner.getWindow().requestFocus();
    }

    private static TableColumn<Mark, String> column(String name, double width, Function<Mark, String> cell) {
        TableColumn<Mark, String> column = styled(new TableColumn<>(WORDS.text("marking." + name)), name + "-column");
        column.setPrefWidth(width);
        column.setCellValueFactory(row -> new SimpleStringProperty(Visible.text(cell.apply(row.getValue()))));
        column.setCellFactory(same -> {
            TableCell<Mark, String> wrapping = new TableCell<>();
            Text text = styled(new Text(), "wrapped");
            text.textProperty().bind(wrapping.itemProperty());
            text.wrappingWidthProperty().bind(column.widthProperty().subtract(CELL_PADDING));
            wrapping.setGraphic(text);
            wrapping.setPrefHeight(USE_COMPUTED_SIZE);
            return wrapping;
        });
        return column;
    }
}
