package io.regmend.ui.construction;

import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.item;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.spacer;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.AutomatonKind;
import io.regmend.construction.Method;
import io.regmend.construction.Plan;
import io.regmend.construction.Worksheet;
import io.regmend.layout.Drawing;
import io.regmend.ui.figure.FigureView;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.Segments;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows a construction: its automata, and beneath them the step's words and the table. No step changes the layout. */
public final class ConstructionView extends VBox {
    private static final Messages WORDS = Messages.of("ui");
    private static final double FOR_A_SENTENCE = 100;
    private static final double FOR_THE_BLOCKS = 132;
    private static final double LEAST_BELOW = 160;
    private static final double MOST_BELOW = 240;
    private static final double SHARE_BELOW = 0.38;

    private final ConstructionViewModel model;
    private final List<PictureView> pictures;
    private final SlideWords words;
    private final WorksheetView table = new WorksheetView();

    public ConstructionView(
            ConstructionViewModel model, Pointer pointer, ObservableValue<Boolean> dark, List<MenuItem> exports) {
        this.model = model;
        pictures = List.of(stretched(new PictureView(pointer, dark)), stretched(new PictureView(pointer, dark)));
        words = stretched(new SlideWords(model, pointer));
        words.setPrefWidth(0);
        SentenceView refusal = named("build-refusal", new SentenceView(pointer, "refusal").follow(model.refusal()));
        refusal.setMaxHeight(USE_PREF_SIZE);
        BusySign progress = new BusySign(WORDS.text("automaton.busy"), lasting(model.busy()));
        StackPane.setAlignment(progress, Pos.TOP_RIGHT);
        HBox row = new HBox(8, pictures.get(0), pictures.get(1));
        StackPane above = new StackPane(refusal, row, progress);
        above.setMinSize(0, 0);
        above.setPrefHeight(0);
        setVgrow(above, Priority.ALWAYS);
        ObservableValue<Boolean> hasTable = model.plan().map(plan -> plan.method() != Method.NFA);
        HBox below = new HBox(10, words);
        VBox main = stretched(new VBox(above, below));
        main.setMinSize(0, 0);
        main.setPrefWidth(0);
        main.spacingProperty().bind(spacingProperty());
        HBox body = new HBox(10, main);
        body.setMinHeight(0);
        body.setPrefHeight(0);
        setVgrow(body, Priority.ALWAYS);
        shownWhen(hasTable, table);
        // The table of the blocks is narrow and long, so it stands beside the automaton.
        ObservableValue<Boolean> beside = model.plan().map(plan -> plan.method() == Method.MINIMISATION);
        beside.subscribe(tall -> (tall ? body : below).getChildren().add(table));
        table.prefWidthProperty()
                .bind(beside.flatMap(tall -> widthProperty().map(width -> width.doubleValue() * (tall ? 0.28 : 0.5))));
        table.minWidthProperty().bind(table.prefWidthProperty());
        below.prefHeightProperty()
                .bind(Bindings.createDoubleBinding(this::heightBelow, heightProperty(), model.plan()));
        below.setMinHeight(USE_PREF_SIZE);
        styled(this, "construction").getChildren().addAll(header(exports), body);
        setMinSize(0, 0);
        model.shown().subscribe(now -> show());
        model.predicting().subscribe((before, now) -> show());
        model.isOpen()
                .subscribe(open -> Platform.runLater(() -> {
                    if (open) {
                        words.requestFocus();
                    }
                }));
    }

    /** The figure of the automaton that is being made. */
    public FigureView figure() {
        return pictures.get(pictures.get(1).isVisible() ? 1 : 0).figure();
    }

    private double heightBelow() {
        Plan plan = model.plan().getValue();
        boolean onlyWords = plan.method() == Method.NFA && plan.origin() != AutomatonKind.FRAGMENTS;
        return onlyWords
                ? FOR_A_SENTENCE
                : plan.method() == Method.MINIMISATION
                        ? FOR_THE_BLOCKS
                        : Math.max(LEAST_BELOW, Math.min(MOST_BELOW, getHeight() * SHARE_BELOW));
    }

    private void show() {
        Optional<DrawnSlide> drawn = model.shown().getValue();
        for (int i = 0; i < pictures.size(); i++) {
            PictureView view = pictures.get(i);
            view.setVisible(i < drawn.map(now -> now.drawings().size()).orElse(0));
            view.setManaged(view.isVisible());
            if (view.isVisible()) {
                Drawing drawing = drawn.orElseThrow().drawings().get(i);
                view.show(
                        drawn.get().slide().pictures().get(i),
                        drawing,
                        model.predicting().getValue());
                // Two pictures share the width by their sizes, but neither gets only a sliver.
                double widest = drawn.get().drawings().stream()
                        .mapToDouble(each -> each.bounds().width())
                        .max()
                        .orElseThrow();
                view.setPrefWidth(getWidth() * Math.max(0.6, drawing.bounds().width() / widest) / 2);
            }
        }
        words.show(drawn.map(DrawnSlide::slide));
        table.show(drawn.map(now -> now.slide().table()).orElse(Worksheet.NONE));
    }

    private HBox header(List<MenuItem> exports) {
        HBox methods = Segments.of(
                List.of(Method.values()),
                Method::title,
                model.plan().map(Plan::method),
                method -> model.open(model.plan().getValue().with(method)));
        methods.getChildren().forEach(method -> styled(method, "compact").setId("method-" + method.getId()));
        MenuButton export = styled(new MenuButton(WORDS.text("export.title")), "compact");
        export.getItems().setAll(exports);
        Button close = named("build-close", styled(button(WORDS.text("build.close"), model::close), "compact"));
        HBox header = styled(new HBox(methods, origin(), subject(), spacer(), export, close), "pane-header");
        Stream.of(methods, export, close).forEach(part -> part.setMinWidth(USE_PREF_SIZE));
        return header;
    }

    private MenuButton origin() {
        MenuButton menu = named("build-origin", styled(new MenuButton(), "compact"));
        model.plan().subscribe(plan -> {
            menu.setText(WORDS.text("build.from", plan.origin().title()));
            menu.getItems()
                    .setAll(model.origins().stream()
                            .map(kind -> item(
                                    kind.title(),
                                    () -> model.open(new Plan(plan.method(), kind, plan.eliminated(), List.of()))))
                            .toList());
        });
        return menu;
    }

    private Node subject() {
        MenuButton menu = named("build-subject", styled(new MenuButton(), "compact"));
        model.plan().subscribe(plan -> {
            menu.setText(WORDS.text("build.of." + plan.eliminated()));
            menu.getItems()
                    .setAll(Stream.of(Method.NFA, Method.SUBSETS, Method.MINIMISATION)
                            .map(made -> item(
                                    WORDS.text("build.of." + made),
                                    () -> model.open(new Plan(plan.method(), plan.origin(), made, List.of()))))
                            .toList());
        });
        return shownWhen(model.plan().map(plan -> plan.method() == Method.ELIMINATION), menu);
    }
}
