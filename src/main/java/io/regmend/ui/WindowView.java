package io.regmend.ui;

import static io.regmend.ui.parts.Controls.dimmedWhen;
import static io.regmend.ui.parts.Controls.shownWhen;
import static io.regmend.ui.parts.Controls.styled;

import io.regmend.ui.automaton.AutomatonView;
import io.regmend.ui.classroom.HintsView;
import io.regmend.ui.classroom.LessonView;
import io.regmend.ui.compare.CompareView;
import io.regmend.ui.diagnosis.DiagnosisView;
import io.regmend.ui.examples.ExamplesView;
import io.regmend.ui.explain.ExplainView;
import io.regmend.ui.explain.PitfallBar;
import io.regmend.ui.files.ExchangeViewModel;
import io.regmend.ui.files.NoticeView;
import io.regmend.ui.fixes.FixesView;
import io.regmend.ui.groups.GroupsView;
import io.regmend.ui.keys.Keymap;
import io.regmend.ui.menus.MenusView;
import io.regmend.ui.model.Appearance;
import io.regmend.ui.normalform.NormalFormView;
import io.regmend.ui.panels.Panel;
import io.regmend.ui.panels.PanelsView;
import io.regmend.ui.parts.ClipEdges;
import io.regmend.ui.parts.Panes;
import io.regmend.ui.parts.Zoomed;
import io.regmend.ui.pattern.PatternView;
import io.regmend.ui.prefixes.PrefixesView;
import io.regmend.ui.present.PredictView;
import io.regmend.ui.present.PresentationView;
import io.regmend.ui.status.StatusView;
import io.regmend.ui.steps.StepsView;
import io.regmend.ui.toolbar.ToolbarView;
import io.regmend.workspace.OperatingSystem;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** The frame: menus, the pattern across the top, three panes side by side, and the status bar. */
final class WindowView {

    private static final double LEAST_WIDTH = 1024;
    private static final double LEAST_HEIGHT = 600;

    private WindowView() {}

    /** Shows the pattern editor, which is enough to start typing. Running the result adds the menus and the panes. */
    static Runnable show(Stage stage, WindowViewModel model, OperatingSystem system) {
        Theme.loadFonts();
        Appearance appearance = model.appearance();
        PatternView pattern = new PatternView(model.pattern(), appearance.labelNumbers);
        VBox head = styled(new VBox(styled(new Region(), "toolbar-room"), pattern), "head");
        head.setMinHeight(VBox.USE_PREF_SIZE);
        VBox content = styled(new VBox(head), "content");
        Zoomed zoomed = new Zoomed(content, model.presentation().scale());
        VBox.setVgrow(zoomed, Priority.ALWAYS);
        VBox frame =
                new VBox(system == OperatingSystem.MACOS ? new Region() : styled(new Region(), "menu-room"), zoomed);
        Scene scene = new Scene(frame);
        ClipEdges.guard(scene);
        appearance.dark.subscribe(dark -> Theme.apply(scene, dark));
        stage.titleProperty().bind(model.files().title());
        stage.setOnCloseRequest(event -> {
            event.consume();
            model.files().close(stage::hide);
        });
        stage.setScene(scene);
        open(stage, appearance);
        pattern.requestFocus();
        return () -> {
            stage.getIcons().setAll(Theme.icons());
            takeDroppedFiles(scene, model.exchange());
            PresentationView.attach(model.presentation(), stage);
            head.getChildren()
                    .set(
                            0,
                            shownWhen(
                                    atDesk(model),
                                    new ToolbarView(
                                            model.toolbar(),
                                            new PitfallBar(model.pitfalls(), model.pointer()),
                                            CompareView.toolbarButton(model.compare()))));
            head.getChildren().add(1, new LessonView(model.classroom().lesson()));
            head.getChildren()
                    .addAll(
                            new CompareView(model.compare(), model.pointer()),
                            new PredictView(model.predict(), model.pointer()),
                            shownWhen(
                                    model.predict().asking().map(asking -> !asking),
                                    new DiagnosisView(model.diagnosis().line(), model.pointer(), "diagnosis")));
            model.predict()
                    .asking()
                    .subscribe(asking ->
                            content.pseudoClassStateChanged(PseudoClass.getPseudoClass("predicting"), asking));
            addPanes(frame, content, model, pattern, Keymap.of(system));
        };
    }

    private static void addPanes(VBox frame, VBox content, WindowViewModel model, PatternView pattern, Keymap keymap) {
        Appearance appearance = model.appearance();
        ExamplesView examples = new ExamplesView(model.examples(), model.suggest(), model.pointer());
        FixesView fixes = new FixesView(model.fixes(), model.pointer(), keymap);
        PanelsView panels = new PanelsView(panels(model), appearance.panels, appearance.fixes);
        AutomatonView automaton = new AutomatonView(model.automaton(), model.pointer(), appearance.dark);
        MenusView menus = new MenusView(model, pattern, examples, automaton, panels);

        ObservableValue<Boolean> broken = model.analysis().broken();
        Panes column = new Panes(Orientation.VERTICAL);
        ObservableValue<Boolean> inExercise = model.classroom().lesson().inExercise();
        column.addMain(
                new StackPane(
                        shownWhen(inExercise.map(on -> !on), fixes),
                        shownWhen(inExercise, new HintsView(model.classroom().hints(), model.pointer()))),
                appearance.fixes);
        column.addSide(
                dimmedWhen(broken, panels),
                appearance.panelsHeight,
                inExercise.flatMap(on -> appearance.panels.map(shown -> shown && !on)));
        Panes panes = new Panes(Orientation.HORIZONTAL);
        panes.addSide(dimmedWhen(broken, examples), appearance.examplesWidth, appearance.examples);
        panes.addMain(dimmedWhen(broken, middle(model, automaton)), appearance.steps.or(appearance.automaton));
        panes.addSide(column, appearance.fixesWidth, appearance.fixes.or(appearance.panels));
        VBox.setVgrow(panes, Priority.ALWAYS);

        frame.getChildren().set(0, shownWhen(atDesk(model), menus));
        content.getChildren().add(0, new NoticeView(model.files()));
        content.getChildren()
                .addAll(
                        panes,
                        shownWhen(atDesk(model), new StatusView(model.status())),
                        new PresentationView(model.presentation(), model.predict(), appearance));
        menus.installShortcuts(frame.getScene(), keymap);
        // The card that was clicked is about to go, and the focus would fall on whatever comes after it.
        model.pattern().text().subscribe((before, now) -> {
            if (fixes.isFocusWithin()) {
                pattern.requestFocus();
            }
        });
    }

    private static ObservableValue<Boolean> atDesk(WindowViewModel model) {
        return model.presentation().presenting().map(on -> !on);
    }

    /** The drop ends before any question is asked, or the program that it came from would wait for the answer. */
    private static void takeDroppedFiles(Scene scene, ExchangeViewModel exchange) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            List<File> files =
                    event.getDragboard().hasFiles() ? event.getDragboard().getFiles() : List.of();
            files.forEach(file -> Platform.runLater(() -> exchange.take(file.toPath())));
            event.setDropCompleted(!files.isEmpty());
        });
    }

    /** The steps over the automaton. The construction reads no text, so it gets the room of both. */
    private static Panes middle(WindowViewModel model, AutomatonView automaton) {
        Appearance appearance = model.appearance();
        Panes middle = new Panes(Orientation.VERTICAL);
        middle.addMain(
                new StepsView(model.steps(), model.jumps(), model.breakpoints(), model.pointer()),
                model.automaton()
                        .construction()
                        .isOpen()
                        .flatMap(building -> appearance.steps.map(on -> on && !building)));
        middle.addSide(automaton, appearance.automatonHeight, appearance.automaton);
        middle.setMinHeight(0);
        // A projector's screen is too low for one over the other.
        Runnable turn =
                () -> middle.setSideBySide(model.presentation().presenting().getValue()
                        && Stream.of(appearance.examples, appearance.fixes, appearance.panels)
                                .noneMatch(BooleanProperty::get));
        Stream.of(model.presentation().presenting(), appearance.examples, appearance.fixes, appearance.panels)
                .forEach(cause -> cause.subscribe((before, now) -> turn.run()));
        return middle;
    }

    /** The tabs under the fixes. Each gets its item in the View menu from here. */
    private static List<Panel> panels(WindowViewModel model) {
        return List.of(
                new Panel(
                        "explain",
                        visible -> new ExplainView(model.explain(), model.pitfalls(), model.pointer(), visible)),
                new Panel("prefixes", visible -> new PrefixesView(model.prefixes(), model.pointer(), visible)),
                new Panel("normalForm", visible -> new NormalFormView(model.normalForm(), model.pointer(), visible)),
                new Panel("groups", visible -> new GroupsView(model.groups(), model.pointer(), visible)));
    }

    /** Some window managers drop the size that a window has before it is shown, so it is changed once more after. */
    private static void open(Stage stage, Appearance appearance) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(Math.max(LEAST_WIDTH, appearance.width.get()), screen.getWidth());
        double height = Math.min(Math.max(LEAST_HEIGHT, appearance.height.get()), screen.getHeight());
        stage.setMinWidth(Math.min(width, LEAST_WIDTH));
        stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        stage.setWidth(width - 1);
        stage.setHeight(height - 1);
        stage.show();
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setMaximized(appearance.maximized.get());
        stage.setOnHiding(event -> {
            appearance.maximized.set(stage.isMaximized());
            if (!stage.isMaximized() && stage.getHeight() < screen.getHeight()) {
                appearance.width.set(stage.getWidth());
                appearance.height.set(stage.getHeight());
            }
        });
    }
}
