package io.regmend.ui.marking;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.heading;
import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.scrolling;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.classroom.marking.Marking;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Controls;
import io.regmend.ui.parts.SentenceView;
import io.regmend.ui.parts.Sheets;
import io.regmend.ui.tables.GridView;
import io.regmend.ui.tables.PicksView;
import io.regmend.ui.tables.PicksViewModel;
import io.regmend.ui.tables.PreviewRows;
import io.regmend.words.Messages;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;

/** The window with the marks of a class: the commonest mistakes beside a row for each student. */
public final class MarkingView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final int MOST_MISTAKES = 30;
    private static final double CAVEATS_HEIGHT = 90;

    private final MarkingViewModel model;
    private final Scene owner;
    private final Stage stage;

    public MarkingView(MarkingViewModel model, Scene owner) {
        this.model = model;
        this.owner = owner;
        stage = Sheets.over(owner, WORDS.text("marking.title"), styled(this, "form", "marking"), Modality.NONE);
        stage.titleProperty().bind(model.title());
        stage.setOnHidden(event -> model.cancel());
        Label caption = heading("");
        caption.textProperty().bind(model.caption());
        Label target = named("marked-target", Controls.note(model.target()));
        target.setMnemonicParsing(false);
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(model.progress());
        bar.setMaxWidth(Double.MAX_VALUE);
        Button close = button(WORDS.text("dialog.close"), stage::close);
        close.setCancelButton(true);
        Label saved = named("marks-saved", styled(new Label(), "note"));
        saved.setMnemonicParsing(false);
        model.lines().subscribe(any -> saved.setText(""));
        HBox header = new HBox(
                chooser(),
                caption,
                target,
                shownWhen(model.isMarking(), stretched(bar)),
                spacer(),
                saved,
                shownWhen(model.isDone(), button(WORDS.text("marking.save"), () -> model.save(saved::setText))),
                close);
        VBox mistakes = new VBox();
        model.mistakes()
                .subscribe(all -> mistakes.getChildren()
                        .setAll(all.stream().limit(MOST_MISTAKES).map(this::row).toList()));
        VBox summary = new VBox(6, heading(WORDS.text("marking.mistakes")), scrolling(mistakes));
        summary.setMinWidth(270);
        summary.setPrefWidth(270);
        HBox body = new HBox(16, summary, stretched(MarkTables.ofExercise(model, this::open)));
        GridView cells =
                new GridView(model.picks().flatMap(PicksViewModel::cells).orElse(PreviewRows.EMPTY));
        ObservableValue<Boolean> totals = model.exercise().map(OptionalInt::isEmpty);
        StackPane either = new StackPane(
                shownWhen(both(not(model.isWaiting()), not(totals)), body),
                shownWhen(both(not(model.isWaiting()), totals), MarkTables.ofSet(model)),
                shownWhen(model.isWaiting(), cells));
        setVgrow(either, Priority.ALWAYS);
        VBox picks = new VBox();
        model.picks()
                .subscribe(now -> picks.getChildren()
                        .setAll(Stream.ofNullable(now).map(PicksView::new).toList()));

        getChildren()
                .addAll(
                        styled(header, "row"),
                        picks,
                        caveats(),
                        either,
                        PicksView.notes(
                                model.picks().flatMap(PicksViewModel::notes).orElse("")));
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

    /** The menu that chooses between the totals of a set and one of its exercises. */
    private MenuButton chooser() {
        MenuButton button = named("marked-exercise", new MenuButton());
        button.setMnemonicParsing(false);
        button.textProperty()
                .bind(model.choices().flatMap(all -> model.exercise().map(index -> nameOf(index, all))));
        model.choices()
                .subscribe(all -> button.getItems()
                        .setAll(Stream.concat(
                                        Stream.of(OptionalInt.empty()),
                                        IntStream.range(0, all.size()).mapToObj(OptionalInt::of))
                                .map(index -> item(
                                        nameOf(index, all),
                                        () -> model.exercise().set(index)))
                                .toList()));
        return shownWhen(model.choices().map(all -> !all.isEmpty()), button);
    }

    private static String nameOf(OptionalInt index, List<String> all) {
        return index.isEmpty() || index.getAsInt() >= all.size()
                ? WORDS.text("marking.totals")
                : all.get(index.getAsInt());
    }

    private Node caveats() {
        VBox lines = named("caveats", styled(new VBox(), "caution"));
        model.caveats()
                .subscribe(all -> lines.getChildren()
                        .setAll(all.stream()
                                .map(line -> new SentenceView(new Pointer()).show(line))
                                .toList()));
        ScrollPane scroller = scrolling(lines);
        scroller.setMaxHeight(CAVEATS_HEIGHT);
        scroller.setMinHeight(USE_PREF_SIZE);
        scroller.prefHeightProperty()
                .bind(Bindings.min(CAVEATS_HEIGHT, lines.heightProperty().add(2)));
        return shownWhen(model.caveats().map(all -> !all.isEmpty()), scroller);
    }

    /** Shows an answer in the debugger. This window would cover that, so it hides; the menu brings it back. */
    private void open(Marking.Mark mark) {
        stage.hide();
        model.open(mark);
        owner.getWindow().requestFocus();
    }
}
