package io.regmend.ui.automaton;

import static io.regmend.ui.parts.Controls.both;
import static io.regmend.ui.parts.Controls.button;
import static io.regmend.ui.parts.Controls.either;
import static io.regmend.ui.parts.Controls.joined;
import static io.regmend.ui.parts.Controls.lasting;
import static io.regmend.ui.parts.Controls.named;
import static io.regmend.ui.parts.Controls.not;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.stretched;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.automata.TransitionTable;
import io.regmend.ui.construction.ConstructionView;
import io.regmend.ui.figure.FigureView;
import io.regmend.ui.model.Pointer;
import io.regmend.ui.parts.Borrowed;
import io.regmend.ui.parts.BusySign;
import io.regmend.ui.parts.OnDemand;
import io.regmend.ui.parts.SentenceView;
import io.regmend.words.Messages;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The pane: a header, then a drawing, a table or the reason why there is neither, and then notes and switches. */
public final class AutomatonView extends VBox {
    private static final Messages WORDS = Messages.of("ui");

    private static final double WIDE_FOR_ONE_ROW = 880;

    private final FigureView figure;
    private final ExportMenu exports;
    private final BooleanProperty legend = new SimpleBooleanProperty();
    private @Nullable ConstructionView construction;

    /** {@code inTab} is whether the pane is in a low, wide tab. The tab shows its name, so it needs no title. */
    public AutomatonView(
            AutomatonViewModel model, Pointer pointer, ObservableValue<Boolean> dark, ObservableValue<Boolean> inTab) {
        figure = new FigureView(pointer, model::move);
        exports = new ExportMenu(model.export());
        ObservableValue<Boolean> drawn = model.asTable()
                .flatMap(table ->
                        model.shown().map(now -> !table && now.drawing().isPresent()));
        ObservableValue<Optional<TransitionTable>> table = model.asTable()
                .flatMap(on -> model.shown().map(now -> now.table().filter(any -> on)));
        dark.subscribe(figure::setDark);
        model.shown()
                .subscribe(now -> now.automaton()
                        .ifPresent(automaton -> now.drawing().ifPresent(drawing -> figure.show(automaton, drawing))));
        model.tones().subscribe(figure::setTones);

        SentenceView refusal = new SentenceView(pointer, "refusal");
        refusal.setId("automaton-refusal");
        refusal.setMaxHeight(USE_PREF_SIZE);
        model.shown().subscribe(now -> refusal.show(now.refusal()));
        BusySign progress = new BusySign(WORDS.text("automaton.busy"), lasting(model.busy()));
        StackPane.setAlignment(progress, Pos.TOP_RIGHT);
        StackPane body = new StackPane(
                refusal,
                shownWhen(drawn, figure),
                OnDemand.of(
                        model.asTable(),
                        () -> shownWhen(
                                table.map(Optional::isPresent), new TransitionsView(table, model.tones(), pointer))),
                OnDemand.of(legend, () -> shownWhen(both(legend, drawn), inCorner(new LegendView()))),
                progress);
        setVgrow(body, Priority.ALWAYS);
        body.setMinSize(0, 0);
        body.setPrefHeight(0);

        HBox switches = switches(model, drawn);
        SentenceView notes = notes(model, pointer);
        // If the header has room for the switches, they move there, and the drawing gets the space of their row.
        ObservableValue<Boolean> oneRow =
                both(inTab, widthProperty().map(width -> width.doubleValue() >= WIDE_FOR_ONE_ROW));
        HBox footer = styled(new HBox(stretched(notes), new Borrowed(not(oneRow), () -> switches)), "footer");
        footer.setMinHeight(USE_PREF_SIZE);
        ObservableValue<Boolean> building = model.construction().isOpen();
        ObservableValue<Boolean> hasFooter =
                either(not(oneRow), notes.accessibleTextProperty().map(words -> !words.isEmpty()));
        styled(this, "automaton")
                .getChildren()
                .addAll(
                        shownWhen(
                                not(building),
                                new AutomatonHeader(
                                        model, exports.items(), not(inTab), new Borrowed(oneRow, () -> switches))),
                        shownWhen(not(building), body),
                        shownWhen(both(not(building), hasFooter), footer),
                        OnDemand.of(building, () -> {
                            construction = new ConstructionView(
                                    model.construction(), pointer, dark, exports.itemsOfConstruction());
                            setVgrow(construction, Priority.ALWAYS);
                            return shownWhen(building, construction);
                        }));
        setMinSize(440, 130);
    }

    public FigureView figure() {
        return figure;
    }

    /** The figure that the user sees: the construction's while one is open, and else this pane's own. */
    public FigureView figureInView() {
        return construction != null && construction.isVisible() ? construction.figure() : figure;
    }

    public BooleanProperty legend() {
        return legend;
    }

    private static Node inCorner(Node overlay) {
        StackPane.setAlignment(overlay, Pos.TOP_RIGHT);
        return overlay;
    }

    /** Makes new export items on each call, since an item can be in only one menu. */
    public List<MenuItem> exportItems() {
        return exports.items();
    }

    private static SentenceView notes(AutomatonViewModel model, Pointer pointer) {
        SentenceView notes = new SentenceView(pointer, "note");
        notes.setId("automaton-notes");
        notes.setPrefWidth(0);
        notes.setMaxHeight(USE_PREF_SIZE);
        model.export()
                .report()
                .flatMap(report ->
                        report.runs().isEmpty() ? model.notes() : model.export().report())
                .subscribe(notes::show);
        return notes;
    }

    private HBox switches(AutomatonViewModel model, ObservableValue<Boolean> drawn) {
        HBox zoom = joined(
                zoom("out", Feather.MINUS, figure::zoomOut),
                zoom("fit", Feather.MAXIMIZE, figure::fit),
                zoom("in", Feather.PLUS, figure::zoomIn));
        zoom.disableProperty().bind(drawn.map(there -> !there));
        HBox switches = new HBox(
                shownWhen(model.offersTrap(), toggle("trap", model.trap())),
                shownWhen(model.offersPriorities(), toggle("priorities", model.priorities())),
                toggle("table", model.asTable()),
                zoom,
                enlarger(model),
                named(
                        "show-legend",
                        button(Feather.HELP_CIRCLE, WORDS.text("automaton.legend"), () -> legend.set(!legend.get()))));
        return styled(switches, "switches");
    }

    private static Node enlarger(AutomatonViewModel model) {
        return new StackPane(
                shownWhen(
                        not(model.isEnlarged()),
                        named(
                                "enlarge",
                                button(Feather.MAXIMIZE_2, WORDS.text("automaton.enlarge"), model::toggleEnlarged))),
                shownWhen(
                        model.isEnlarged(),
                        named(
                                "shrink",
                                button(Feather.MINIMIZE_2, WORDS.text("automaton.shrink"), model::toggleEnlarged))));
    }

    private static Button zoom(String name, Feather icon, Runnable action) {
        Button button = button(icon, WORDS.text("automaton.zoom." + name), action);
        button.setId("zoom-" + name);
        return button;
    }

    private static CheckBox toggle(String name, BooleanProperty on) {
        CheckBox box = new CheckBox(WORDS.text("automaton." + name));
        box.setId(name);
        box.setMinWidth(USE_PREF_SIZE);
        box.setTooltip(new Tooltip(WORDS.text("automaton." + name + ".help")));
        box.selectedProperty().bindBidirectional(on);
        return box;
    }
}
